#include "methods/flow/step_words.hpp"

namespace cpmtrace {

StepStory pass_story(const Phrases& words, const Step& step) {
  const auto& timed = std::get<EventTimed>(step.action);
  const bool forwards = step.phase == Phase::forward_pass;
  const Text event = words.node(timed.node);
  const Text symbol = say(forwards ? "$E_@$" : "$L_@$", event);
  StepStory story{say("the @ time of event @", forwards ? "early" : "late", event)};
  if (timed.proposals.empty()) {
    story.reason = forwards ? "The project starts here."
                            : "The project ends here, and must not end later than it can.";
    story.arithmetic = say("$@ = @$", symbol, timed.time);
    return story;
  }
  std::vector<ArcIndex> all;
  std::vector<ArcIndex> deciding;
  std::vector<Text> terms;
  for (const auto& [arc, time] : timed.proposals) {
    const Number& length = words.project().normal_time(arc);
    terms.push_back(because(
        forwards ? say("$@ + @$", time - length, length) : say("$@ - @$", time + length, length),
        words.arc(arc)));
    all.push_back(arc);
    if (time == timed.time) deciding.push_back(arc);
  }
  story.arithmetic =
      say("$@ = @ = @$", symbol, forwards ? greatest_of(terms) : least_of(terms), timed.time);
  if (all.size() == 1) {
    story.reason =
        say(forwards ? "Only @ ends here. Add its time to the early time of its tail:"
                     : "Only @ starts here. Take its time from the late time of its head:",
            words.arc(all.front()));
  } else if (forwards) {
    story.reason = say("The event waits for @, and @ last:", words.arcs(all),
                       they(words, deciding, "ends", "end"));
  } else {
    story.reason = say("The event must leave time for @, and @ must start first:", words.arcs(all),
                       words.arcs(deciding));
  }
  return story;
}

}  // namespace cpmtrace
