#include "methods/flow/flow_story.hpp"
#include "methods/flow/step_words.hpp"
#include "methods/jewell/jewell.hpp"
#include "methods/jewell/opening.hpp"

namespace cpmtrace {
namespace {

// "1-2 and 1-3 each gain 4, and 3-4 gives 4 back".
Text who_gains(const Phrases& words, const TimesMoved& move, const DurationChanges& changes) {
  Text text =
      they(words, changes.longer, say("gains @", move.delta), say("each gain @", move.delta));
  if (!changes.shorter.empty()) {
    text += say(", while @", they(words, changes.shorter, say("gives @ back", move.delta),
                                  say("each give @ back", move.delta)));
  }
  return say(changes.longer.size() == 1 ? "Location @" : "Locations @", text);
}

StepStory shift(const Phrases& words, const Step& step, const TimesMoved& move) {
  const Text location = words.arc(step.search.location.value_or(0));
  const DurationChanges changes = duration_changes(move, step.before);
  const Number net = Number(changes.longer.size()) - changes.shorter.size();
  StepStory story{
      say("shift for @", location),
      say("Location @ has no flow, and labelling from its head misses its tail. So @ can be made "
          "later, which widens @ without lengthening the project, until a leaving arc has no gap:",
          location, words.set(move.labelled), location),
      delta_arithmetic(words, move, {}),
      say("@, so $W = @ + @ * @ = @$.@", who_gains(words, move, changes), step.before.objective,
          operand(net), move.delta, move.objective, limits_reached(words, move))};
  if (net == 0) story.outcome += " The shift gains nothing, but it opens a new way for labels.";
  if (move.labelled.front() == words.network().first()) {
    story.outcome +=
        say(" The first event was among those moved, so all times are then lowered by @ "
            "to keep $v_@ = 0$.",
            move.delta, words.first());
  }
  return story;
}

bool ends_the_method(const Project& project, const State& state) {
  if (state.objective < project.problem().work.value_or(0)) return false;
  for (ArcIndex arc = 0; arc < state.x.size(); ++arc) {
    if (project.is_location(arc) && state.x[arc] == 0) return false;
  }
  return true;
}

StepStory cover(const Phrases& words, const Step& step, const FlowSent& sent) {
  const ArcIndex location = step.search.location.value_or(0);
  std::vector<Crossing> cycle{{location, Rule::along_tight}};
  cycle.insert(cycle.end(), sent.path.begin(), sent.path.end());
  const Number& before = step.before.flow_value;
  StepStory story{
      say("cover @", words.arc(location)),
      say("Location @ has no flow, and labelling from its head reaches its tail. So the head "
          "cannot be made later without the tail. To record that, send one unit round the cycle:",
          words.arc(location)),
      words.route_with_names(cycle),
      sent.flow_value == before
          ? say("The cycle does not use the return arc, so $Q$ stays @.", before)
          : say(sent.flow_value > before
                    ? "The cycle follows the return arc, so $Q = @ + 1 = @$."
                    : "The cycle goes against the return arc, so $Q = @ - 1 = @$.",
                before, sent.flow_value)};
  if (const auto arcs = crossed(sent, false); !arcs.empty())
    story.outcome += say(" It goes against @, where the flow falls by 1.", words.arcs(arcs));
  if (ends_the_method(words.project(), step.after)) {
    story.outcome += say(
        " Every location now has flow. There is room for $W = @$, so the work $U = @$ fits into "
        "the float, and the method stops.",
        step.after.objective, words.project().problem().work.value_or(0));
  }
  return story;
}

StepStory reduce(const Phrases& words, const Step& step, const FlowSent& sent) {
  StepStory story{
      "reduce the flow",
      say("Labelling from the last event reaches the first, by @. So some flow can be sent back "
          "this way and still leave every location covered. The limit is the least spare flow on "
          "the arcs crossed against:",
          words.route_with_names(sent.path)),
      amount_arithmetic(words, sent, "spare"),
      say("So $Q = @ - @ = @$. The times do not change.", step.before.flow_value, sent.amount,
          sent.flow_value)};
  if (const auto arcs = crossed(sent, true); !arcs.empty())
    story.outcome += say(" The path goes along @, where the flow rises instead.", words.arcs(arcs));
  return story;
}

StepStory stretch(const Phrases& words, const Step& step, const TimesMoved& move) {
  const Number work = words.project().problem().work.value_or(0);
  const Number& Q = step.before.flow_value;
  const DurationChanges changes = duration_changes(move, step.before);
  StepStory story{
      say("stretch to $T = @$", move.duration),
      say("Labelling from the last event reaches @ but not the first, so the flow is minimal and "
          "the labelled set is a cut. Each unit by which its events are made later adds room for "
          "$Q = @$ of work. They move until an arc that leaves them has no gap, or the missing "
          "work fits, which takes $(U - W)/Q$:",
          words.set(move.labelled), Q),
      delta_arithmetic(words, move, say("$(@-@)/@$", work, operand(step.before.objective), Q)),
      say("@. So $T = @ + @ = @$ and $W = @ + @ * @ = @$.@", who_gains(words, move, changes),
          step.before.duration(), move.delta, move.duration, step.before.objective, Q, move.delta,
          move.objective, limits_reached(words, move))};
  if (reaches_the_stop(move)) story.outcome += say(" As $W = U$, the method stops.");
  return story;
}

class JewellStory : public FlowStory {
 public:
  RunOutline outline(const Run& /*run*/) const override {
    return {"Jewell's method",
            {{{0, say("Start from the earliest times, with no flow.")},
              {0, say("While a location has no flow, label from its head:")},
              {1, say("if its tail is reached, **cover** it with one unit of flow;")},
              {1, say("if not, **shift** the labelled events later.")},
              {0, say("While $W < U$, label from the last event:")},
              {1, say("if the first event is reached, **reduce** the flow;")},
              {1, say("if not, **stretch**: make the labelled events later.")}}}};
  }
  Text short_name(const Run& /*run*/) const override { return "Jewell"; }
  FlowSymbols symbols() const override { return {say("$W$"), say("$Q$")}; }
  figure::TightAt tight_at() const override { return figure::TightAt::fixed_time; }

  figure::CurveProgress progress(const Project& project,
                                 const Recording& recording) const override {
    return {project, recording, "Jewell's steps", true};
  }

  Section method(const Phrases& /*words*/, const Run& /*run*/) const override {
    return jewell_opening();
  }

  std::vector<Section> theory(const Phrases& words) const override {
    std::vector<Section> sections = FlowStory::theory(words);
    sections.emplace_back(Section{"Jewell's programmes"})
        .tell(
            "Jewell climbs the curve $F$ from $T_0$. For a price $Q$ of each unit of duration he "
            "minimises $Q t - W$ (his problem P|Q), whose dual D|Q maximises $sum T_ij x_ij$ over "
            "the flows of value $Q$. As $Q$ falls, the project lengthens and holds more work. At "
            "an "
            "optimum of both, spare flow runs only on tight arcs. That is why a label passes "
            "against "
            "such an arc: its tail must move with its head.");
    return sections;
  }

 private:
  Text starting_words(const Phrases& /*words*/, const State& state) const override {
    return say(
        "With every part 0, the earliest times give $T = @$. The locations' spans then have "
        "room for $W = @$. No arc has flow, so $Q = 0$.",
        state.duration(), state.objective);
  }

  Section phase_section(Phase phase) const override {
    Section section;
    if (phase == Phase::starting_procedure) {
      section.title = "The starting procedure";
      section.tell(
          "First find the most work that fits without delaying the project: the return arc holds "
          "the duration where it is. (This procedure is a reconstruction. It solves the same "
          "problem as Jewell's own, whose steps may differ.)");
    } else {
      section.title = "The minimal-flow subroutine";
      section.tell(
          "Every location now has flow, so no more work fits in this duration. It is not enough, "
          "and "
          "the project must lengthen. Drop the return arc. The least flow that still covers "
          "every location tells how much work each added unit of duration can hold.");
    }
    return section;
  }

  StepStory words_for(const Phrases& words, const Step& step) const override {
    if (const auto* sent = std::get_if<FlowSent>(&step.action)) {
      return sent->step == FlowStep::cover ? cover(words, step, *sent) : reduce(words, step, *sent);
    }
    const auto& move = std::get<TimesMoved>(step.action);
    return move.step == MoveStep::shift ? shift(words, step, move) : stretch(words, step, move);
  }

  std::size_t line_of(const Step& step) const override {
    enum Line : std::size_t { kCover = 2, kShift = 3, kReduce = 5, kStretch = 6 };
    const bool sends = std::holds_alternative<FlowSent>(step.action);
    if (step.phase == Phase::starting_procedure) return sends ? kCover : kShift;
    return sends ? kReduce : kStretch;
  }

  ArcColumns arc_columns(const Project& project, const Run& /*run*/) const override {
    return {{"Time", "Span", "Gap", "Part", say("Flow $x$")},
            [&project](const State& state, ArcIndex arc) -> std::vector<Text> {
              const Time span = state.span(project.network().arc(arc));
              const Number& normal = project.normal_time(arc);
              const bool is_location = project.is_location(arc);
              return {is_location ? Text() : Text(normal), span, span - normal,
                      is_location ? Text(state.durations[arc]) : Text(), state.x[arc]};
            }};
  }
};

}  // namespace

const FlowStory& jewell_story() {
  static const JewellStory story;
  return story;
}

}  // namespace cpmtrace
