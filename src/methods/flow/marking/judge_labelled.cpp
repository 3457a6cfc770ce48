// Steps that move a labelled set: shift, stretch and compress.
//
// A set is right if no cut has a better rate, whichever flow the student holds, so written paths
// are not needed to judge it. The flow only explains a wrong set, by the label that was missed.
// Invariant: after a legal move, some flow still proves the schedule optimal.
#include <algorithm>

#include "methods/flow/marking/fault_words.hpp"
#include "methods/flow/marking/judges.hpp"
#include "trace/crossing.hpp"

namespace cpmtrace::checking {
namespace {

class MoveJudge {
 public:
  MoveJudge(const Rules& rules, const Position& at, const StepReading& step, NodeSet labelled)
      : rules_(rules),
        project_(rules.project()),
        at_(at),
        step_(step),
        cut_(rules.cut(at, std::move(labelled))),
        shows_flow_(at.shows_paths && !at.omits_paths) {}

  Attempt judge() {
    const std::optional<Finding> flaw = at_.is_starting() ? flaw_in_shift() : flaw_in_cut();
    Attempt attempt;
    const auto longest = longest_move(rules_, at_, cut_);
    for (const Time& delta : lengths_of(rules_, at_, step_, cut_.rate, longest)) {
      Position after = moved(rules_, at_, cut_, delta);
      const bool is_by_the_rules = !flaw && delta > 0 && !(longest && delta > *longest);
      if (is_by_the_rules || stays_on_the_curve(after, delta)) {
        update_flow(after);
        attempt.legal.push_back({std::move(after), delta});
      } else if (!attempt.fault) {
        after.is_astray = true;
        attempt.fail(flaw ? *flaw : flaw_in_length(delta),
                     delta > 0 ? std::optional(std::move(after)) : std::nullopt);
      }
    }
    return attempt;
  }

 private:
  // An arc by which labelling would go on, whichever of the possible flows is the student's. One
  // that leads forwards comes first.
  std::optional<Crossing> open_arc(const PossibleFlows& flows) const {
    for (const ArcIndex arc : cut_.leaving) {
      const Number x = flows[arc].high.value_or(rules_.slope(arc));
      if (auto crossing = rules_.crossing(at_, arc, Direction::along, x)) return crossing;
    }
    for (const ArcIndex arc : cut_.entering) {
      if (auto crossing = rules_.crossing(at_, arc, Direction::against, flows[arc].low)) {
        return crossing;
      }
    }
    return std::nullopt;
  }

  Finding missed(const Crossing& crossing) const {
    return on_move(step_,
                   goes_along(crossing) ? Mistake::missed_label : Mistake::missed_backward_label,
                   why_open(rules_, at_, crossing), advice(rules_, at_, shows_flow_));
  }

  std::optional<Finding> flaw_in_shift() {
    if (const auto crossing = open_arc(at_.flows)) return missed(*crossing);
    bool has_candidate = false;
    for (const ArcIndex arc : cut_.entering) {
      const Number& least = at_.flows[arc].low;
      if (least >= rules_.low(arc) || step_.cover.value_or(arc) != arc) continue;
      has_candidate = true;
      PossibleFlows flows = at_.flows;
      flows[arc] = Range::only(least);
      for (const ArcIndex other : cut_.entering) flows[other].narrow({0, rules_.low(other)});
      if (at_.is_astray || flows.fit()) return std::nullopt;
    }
    if (has_candidate) {
      return on_move(step_, Mistake::missed_backward_label,
                     "The flow that covers the earlier locations enters this set, so a label "
                     "passes back out of it.",
                     advice(rules_, at_, false));
    }
    return on_move(step_, Mistake::nothing_to_cover,
                   step_.cover ? say("@ is not a location without flow that leads into this set.",
                                     arc_words(project_, *step_.cover))
                               : "No location without flow leads into this set.",
                   advice(rules_, at_, shows_flow_));
  }

  std::optional<Finding> flaw_in_cut() {
    const Range& value = at_.flows[kReturnArc];
    auto crossing = open_arc(at_.flows);
    const Number true_rate = cut_.rate;
    // Astray, a student who finds no more labels goes on at the flow value in hand.
    keeps_flow_ = at_.is_astray && at_.flows.is_known() && !crossing;
    if (keeps_flow_) cut_.rate = value.low;
    cut_.rate += at_.flow_error;
    if (keeps_flow_) return std::nullopt;

    const Capacity best = rules_.best_rate(at_).second;
    is_strict_ = shows_flow_ && value.is_single() && best == value.low;
    const bool is_best = !best || (rules_.is_jewell() ? true_rate >= *best : true_rate <= *best);
    if (is_best && !cut_.blocked_by) return std::nullopt;
    if (!crossing && shows_flow_) {
      PossibleFlows example = at_.flows;
      example.settle();
      crossing = open_arc(example);
    }
    if (crossing && (shows_flow_ || (rules_.is_jewell() && cut_.blocked_by))) {
      if (value.is_single() && shows_flow_) cut_.rate = value.low;
      return missed(*crossing);
    }
    if (cut_.blocked_by) {
      return on_move(step_, Mistake::past_crash_time,
                     say("The cut shortens @, which is at its least already: @.",
                         arc_words(project_, *cut_.blocked_by), at_.durations[*cut_.blocked_by]),
                     advice(rules_, at_, false));
    }
    return on_move(step_, Mistake::dearer_cut,
                   say("This cut @. The best one @.", rate_words(rules_, true_rate),
                       rate_words(rules_, best.value_or(0))),
                   advice(rules_, at_, false));
  }

  // Without a flow to hold it to, a move is right whenever it ends in an optimal schedule.
  bool stays_on_the_curve(Position& after, const Time& delta) const {
    if (is_strict_ || at_.is_astray || rules_.is_jewell() || !rules_.may_lengthen() || delta <= 0 ||
        !rules_.is_optimal(after)) {
      return false;
    }
    Position exact = after;
    exact.objective = at_.objective + rules_.objective_of(after) - rules_.objective_of(at_);
    if (passes_the_stop(rules_, at_, exact)) return false;
    after = std::move(exact);
    return true;
  }

  void update_flow(Position& after) const {
    if (!at_.is_astray) return carry_flow(rules_, at_, after);
    if (keeps_flow_ || at_.is_starting()) return;
    forget_flow(rules_, after);
    after.flows[kReturnArc] = Range::only(cut_.rate - at_.flow_error);
  }

  Finding flaw_in_length(const Time& delta) const {
    const Time longest = longest_move(rules_, at_, cut_).value_or(0);
    const Text instead = say("Take $delta = @$.", longest);
    const Candidate* limit = cut_.binding();
    if (delta <= 0 && longest > 0) {
      return on_length(step_, Mistake::empty_step, "A move of nothing, or less, is no step.",
                       instead);
    }
    const auto stop = at_.is_starting() ? std::nullopt : rules_.distance_to_stop(at_, cut_.rate);
    if (limit == nullptr || !limit->arc || stop == longest) {
      return stop_fault(rules_, at_, step_, cut_.rate, delta);
    }
    const Text name = arc_words(project_, *limit->arc);
    const Time& duration = at_.durations[*limit->arc];
    if (limit->limit == Limit::gap) {
      return on_length(
          step_, Mistake::delta_overshoots,
          say("The labelled set is left by @, which has a gap of only @. After that it "
              "is tight, and labelling must start again.",
              name, limit->value),
          instead);
    }
    if (limit->limit == Limit::crash) {
      return on_length(step_, Mistake::past_crash_time,
                       say("The cut shortens @, which takes @ and cannot go below @.", name,
                           duration, duration - limit->value),
                       instead);
    }
    return on_length(step_, Mistake::past_normal_time,
                     say("The cut lengthens @, which takes @ and is back to normal at @.", name,
                         duration, duration + limit->value),
                     instead);
  }

  const Rules& rules_;
  const Project& project_;
  const Position& at_;
  const StepReading& step_;
  Cut cut_;
  bool shows_flow_;
  bool is_strict_ = false;  // The flow shown is the best, so the step is held to its limits.
  bool keeps_flow_ = false;
};

// Whether the last event was added to the author's own, who cannot be expected to label it.
bool has_added_end(const Project& project) {
  const Network& network = project.network();
  return project.in_arrow_form() && project.is_dummy(network.arcs_into(network.last())[0]);
}

}  // namespace

Attempt judge_labelled(const Rules& rules, Position at, const StepReading& step, NodeSet labelled) {
  const Network& network = rules.network();
  const SearchBegan ends = rules.search();
  Attempt attempt;
  const bool is_whole = std::count(labelled.begin(), labelled.end(), false) == 0;
  const bool may_shift = at.is_starting() && labelled.front() == labelled.back() && !is_whole;
  if (may_shift) attempt = MoveJudge(rules, at, step, labelled).judge();
  if (rules.is_jewell() && has_added_end(rules.project()) && attempt.legal.empty()) {
    labelled.back() = true;
  }
  if (!labelled[ends.source] || labelled[ends.target]) {
    const bool lacks = !labelled[ends.source];
    if (may_shift) return attempt;
    attempt.fail(on_move(step, Mistake::not_a_cut,
                         say(lacks ? "Labelling starts at event @, so the set must hold it."
                                   : "The set holds event @. If that has a label, there is a path "
                                     "and no cut.",
                             network.node_name(lacks ? ends.source : ends.target)),
                         advice(rules, at, at.shows_paths && !at.omits_paths)));
    return attempt;
  }
  const Position before = at;
  if (!end_starting_procedure(rules, at)) {
    at.is_astray = true;
    Attempt anyway = MoveJudge(rules, at, step, labelled).judge();
    attempt.fail(on_move(step, Mistake::start_unfinished,
                         say("This step lengthens the project, but more work than $W = @$ fits in "
                             "the present duration of @.",
                             at.objective, at.duration()),
                         advice(rules, before, before.shows_paths && !before.omits_paths)),
                 anyway.legal.empty() ? anyway.forced : anyway.legal[0].at);
    return attempt;
  }
  attempt.include(MoveJudge(rules, at, step, std::move(labelled)).judge());
  return attempt;
}

}  // namespace cpmtrace::checking
