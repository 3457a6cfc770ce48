#include "methods/flow/sweep_story.hpp"

#include "methods/flow/step_words.hpp"
#include "model/costs.hpp"

namespace cpmtrace {
namespace {

StepStory augment(const Phrases& words, bool is_work, const Step& step, const FlowSent& sent) {
  StepStory story{
      "augment the flow",
      say("Labelling reaches the last event, by @. So the project cannot be shortened @. Send as "
          "much flow along this path as its least room allows:",
          words.route_with_names(sent.path),
          step.before.flow_value == 0 ? Text(is_work ? "without giving up work" : "for nothing")
                                      : say(is_work ? "for as little as $q = @$ of work a unit"
                                                    : "for as little as $q = @$ a unit",
                                            step.before.flow_value)),
      amount_arithmetic(words, sent, "room"),
      say("So $q = @ + @ = @$. The times do not change.", step.before.flow_value, sent.amount,
          sent.flow_value)};
  if (const auto backwards = crossed(sent, false); !backwards.empty()) {
    story.outcome +=
        say(" The path goes against @, where the flow falls instead.", words.arcs(backwards));
  }
  return story;
}

// "4 (A) + 6 (B) - 2 (C)".
Text price_of_cut(const Phrases& words, const DurationChanges& changes) {
  const auto slopes = [&](const std::vector<ArcIndex>& arcs) {
    return abridged(each(
        arcs, [&](ArcIndex arc) { return because(words.project().slope(arc), words.arc(arc)); }));
  };
  Text sum = joined(slopes(changes.shorter), "$ + $");
  if (!changes.longer.empty()) sum += say("$ - @$", joined(slopes(changes.longer), "$ - $"));
  return sum;
}

Text what_the_cut_does(const Phrases& words, bool is_work, const DurationChanges& changes,
                       const Number& q) {
  Text text = say(is_work ? "takes work from @" : "shortens @", words.arcs(changes.shorter));
  if (!changes.longer.empty()) {
    text +=
        say(is_work ? " and **gives work back** to @ (@ the cut the other way)"
                    : " and **lengthens @ again** (@ the cut the other way)",
            words.arcs(changes.longer), changes.longer.size() == 1 ? "it crosses" : "they cross");
  }
  if (is_work) return say("@: $W$ falls by $q = @$ for each unit", text, q);
  if (changes.shorter.size() + changes.longer.size() == 1)
    return say("@, at $q = @$ a unit", text, q);
  return say("@, at $q = @ = @$ a unit", text, price_of_cut(words, changes), q);
}

Text stop_term(const Phrases& words, bool is_work, const Step& step, const TimesMoved& move) {
  const Problem& problem = words.project().problem();
  if (is_work) {
    return say("$(@-@)/@$", step.before.objective, operand(problem.work.value_or(0)),
               step.before.flow_value);
  }
  const Time goal = step.before.duration() - move.candidates.back().value;
  // A reader cannot know the cheapest duration yet. Unless it is the due date, an arc ends the
  // step.
  if (!problem.deadline && !(reaches_the_stop(move) && problem.due == goal.constant())) return {};
  return because(say("$@-@$", step.before.duration(), operand(goal)),
                 problem.deadline ? "to the deadline" : "to the due date");
}

Text change_in_total(const Problem& problem, const Step& step, const TimesMoved& move) {
  const Number others = project_costs(problem, step.before.duration().constant()).sum();
  const Number others_after = project_costs(problem, move.duration.constant()).sum();
  const Time total = step.before.objective + others;
  const Time total_after = move.objective + others_after;
  return say(" The time saved is worth @, so the total cost goes from @ to @.@",
             others - others_after, total, total_after,
             total_after < total ? "" : " That is no gain yet, but a bonus lies ahead.");
}

StepStory compress(const Phrases& words, bool is_work, const Step& step, const TimesMoved& move) {
  const Number& q = step.before.flow_value;
  StepStory story{
      say("compress to $T = @$", move.duration),
      say("Labelling reaches @ but not the last event, so this is a cheapest cut. Making the "
          "unlabelled events earlier @. They move until an arc across the cut meets a limit@:",
          words.set(move.labelled),
          what_the_cut_does(words, is_work, duration_changes(move, step.before), q),
          is_work ? say(", or the surplus work is gone, which takes $(W - U)/q$") : Text()),
      delta_arithmetic(words, move, stop_term(words, is_work, step, move)),
      say(is_work ? "So $T = @ - @ = @$ and $W = @ - @ * @ = @$.@"
                  : "So $T = @ - @ = @$, and the cost is $@ + @ * @ = @$.@",
          step.before.duration(), operand(move.delta), move.duration, step.before.objective, q,
          operand(move.delta), move.objective, limits_reached(words, move))};
  const Problem& problem = words.project().problem();
  if (!is_work && goal_of(problem) == Goal::least_total_cost) {
    story.outcome += change_in_total(problem, step, move);
  } else if (reaches_the_stop(move)) {
    story.outcome += is_work ? say(" As $W = U$, the method stops.")
                             : " The deadline is met, so the sweep stops.";
  }
  return story;
}

StepStory crashed(const Phrases& words, bool is_work, const Step& step, const PathCrashed& found) {
  return {
      "a fully crashed path",
      say("Labelling reaches the last event by @ with unlimited room: every arc on it is as short "
          "as it can be. So no duration below @ exists, and the sweep stops.",
          words.chain(found.path), step.before.duration()),
      {},
      is_work ? say("There is still room for $W = @$, which is more than $U$: the work fits into "
                    "the float.",
                    step.before.objective)
              : Text()};
}

}  // namespace

Pseudocode SweepStory::pseudocode(const Text& going_on) {
  return {{{0, say("Start from the earliest normal times, with no flow.")},
           {0, say("While @, label from the first event:", going_on)},
           {1, say("if a **fully crashed** path reaches the last event, stop;")},
           {1, say("if another path reaches it, **augment** the flow;")},
           {1, say("if none does, **compress**: make the unlabelled events earlier.")}}};
}

std::size_t SweepStory::line_of(const Step& step) const {
  enum Line : std::size_t { kCrashed = 2, kAugment = 3, kCompress = 4 };
  if (std::holds_alternative<PathCrashed>(step.action)) return kCrashed;
  return std::holds_alternative<FlowSent>(step.action) ? kAugment : kCompress;
}

StepStory SweepStory::words_for(const Phrases& words, const Step& step) const {
  const bool is_work = words.project().kind() == Kind::divisible;
  if (const auto* sent = std::get_if<FlowSent>(&step.action))
    return augment(words, is_work, step, *sent);
  if (const auto* move = std::get_if<TimesMoved>(&step.action))
    return compress(words, is_work, step, *move);
  return crashed(words, is_work, step, std::get<PathCrashed>(step.action));
}

}  // namespace cpmtrace
