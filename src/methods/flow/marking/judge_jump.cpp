// Steps that tell where they arrive, but not how.
//
// A schedule that is written out is right if it is feasible, optimal for its duration and further
// on. A bare duration is reached by our own right steps, and the flow is then forgotten: any route
// might have led there, so the next step is held to the schedule alone.
#include <algorithm>
#include <set>

#include "methods/flow/marking/fault_words.hpp"
#include "methods/flow/marking/judges.hpp"
#include "model/curve.hpp"

namespace cpmtrace::checking {
namespace {

std::optional<Position> with_schedule(const Rules& rules, const Position& at,
                                      const Values& values) {
  const bool by_durations = !rules.is_divisible() && !values.durations.empty();
  std::vector<Time> changed = by_durations ? at.durations : at.times;
  bool differs = false;
  for (const auto& [index, written] : by_durations ? values.durations : values.times) {
    if (written.stands_for(changed[index])) continue;
    changed[index] = written.value;
    differs = true;
  }
  if (!differs) return std::nullopt;
  Position after = at;
  if (by_durations) {
    rules.set_durations(after, std::move(changed));
  } else {
    rules.set_times(after, std::move(changed));
  }
  after.objective += rules.objective_of(after) - rules.objective_of(at);
  return after;
}

// Whether the events that changed all rose, or all fell, by the same amount.
bool is_one_shift(const Position& before, const Position& after) {
  std::set<Time> changes;
  for (NodeIndex node = 0; node < before.times.size(); ++node) {
    changes.insert(after.times[node] - before.times[node]);
  }
  return changes.size() == 2 && before.times.back() == after.times.back();
}

std::optional<Finding> flaw_in(const Rules& rules, const Position& at, const Position& after,
                               const std::string& key) {
  const Project& project = rules.project();
  for (ArcIndex arc = 0; !rules.is_jewell() && arc < after.durations.size(); ++arc) {
    const Time& duration = after.durations[arc];
    if (duration >= project.crash_time(arc) && duration <= rules.normal(arc)) continue;
    return Finding{
        duration > rules.normal(arc) ? Mistake::past_normal_time : Mistake::past_crash_time, key,
        duration.str(),
        say("@ can take from @ to @.", arc_words(project, arc), project.crash_time(arc),
            rules.normal(arc))};
  }
  if (after.times.front() != 0) {
    return Finding{Mistake::arithmetic, key, after.times.front().str(),
                   "The first event is at time 0."};
  }
  if (const auto arc = rules.misfit(after)) {
    return Finding{Mistake::infeasible, key, "",
                   say("The events of @ are @ apart, but it needs @.", arc_words(project, *arc),
                       rules.span(after, *arc), project.crash_time(*arc))};
  }
  if (at.is_starting() && is_one_shift(at, after)) return std::nullopt;
  if (!rules.may_lengthen() &&
      rules.objective_of(after) != value_at(rules.optimum().curve, after.times.back().constant())) {
    return Finding{
        Mistake::not_optimal, key, "",
        say("This schedule costs @, which is not what the rule pays for a duration of @.",
            after.objective, after.duration())};
  }
  if (!rules.is_optimal(after)) {
    return Finding{Mistake::not_optimal, key, "",
                   say(rules.is_divisible()
                           ? "This schedule holds $W = @$, but more fits in a duration of @."
                           : "This schedule costs @, but a duration of @ can be had for less.",
                       after.objective, after.duration())};
  }
  const Time advance = (after.duration() - at.duration()) * (rules.is_jewell() ? 1 : -1);
  if (advance < 0)
    return Finding{Mistake::empty_step, key, "", "This schedule goes back on a step."};
  if (advance > 0 && passes_the_stop(rules, at, after)) {
    return Finding{Mistake::past_the_stop, key, "", "This schedule lies beyond the goal."};
  }
  return std::nullopt;
}

// Goes on with the starting procedure, until it holds `work` or else to its end.
Position shifted_until(const Rules& rules, Position at, const std::optional<Time>& work) {
  while (at.is_starting() && !at.is_astray) {
    auto plan = plan_step(rules, at);
    if (!plan || !at.is_starting()) continue;
    const bool is_last = work && plan->cut && at.objective + plan->delta * plan->cut->rate >= *work;
    if (is_last) plan->delta = (*work - at.objective) / plan->cut->rate;
    carry_out(rules, at, *plan);
    if (!is_last) continue;
    at.may_omit_covers = true;
    break;
  }
  forget_flow(rules, at);
  return at;
}

// The durations that the step may be heading for.
std::vector<Time> targets_of(const Rules& rules, const Position& at, const StepReading& step) {
  std::optional<Written> written = step.values.duration;
  for (const auto& [node, time] : step.values.times) {
    if (!written && node == rules.network().last()) written = time;
  }
  const int sense = rules.is_jewell() ? 1 : -1;
  std::vector<Time> targets;
  if (step.delta) {
    for (const Time& delta : lengths_of(rules, at, step, 0, std::nullopt)) {
      targets.push_back(at.duration() + delta * sense);
    }
  } else if (written) {
    for (const CurvePoint& point : rules.optimum().curve) targets.emplace_back(point.duration);
    targets.emplace_back(rules.optimum().duration);
    std::erase_if(targets, [&](const Time& target) { return !written->stands_for(target); });
    targets.push_back(written->value);
  }
  return targets;
}

}  // namespace

Attempt judge_jump(const Rules& rules, const Position& at, const StepReading& step) {
  Attempt attempt;
  const bool by_durations = !rules.is_divisible() && !step.values.durations.empty();
  if (auto after = with_schedule(rules, at, step.values)) {
    auto flaw = flaw_in(rules, at, *after, by_durations ? "durations" : "times");
    if (after->is_starting() && after->times.back() != at.times.back())
      after->phase = Phase::minimal_flow;
    after->may_omit_covers = after->is_starting();
    forget_flow(rules, *after);
    if (flaw) {
      flaw->instead = advice(rules, at, false);
      after->is_astray = true;
      attempt.fail(std::move(*flaw), std::move(after));
    } else {
      attempt.legal.push_back({std::move(*after), std::nullopt, by_durations});
    }
  } else if (!step.delta) {
    // Paths may have been sent unwritten, and some or all of the starting procedure been done.
    const auto& work = step.values.objective;
    const bool gains = at.is_starting() && work && work->value > at.objective;
    attempt.legal.push_back({at});
    attempt.legal.insert(
        gains ? attempt.legal.begin() : attempt.legal.end(),
        {shifted_until(rules, at, gains ? std::optional(work->value) : std::nullopt)});
  }
  for (const Time& target : at.is_astray ? std::vector<Time>{} : targets_of(rules, at, step)) {
    if (auto after = target != at.duration() ? advanced_to(rules, at, target) : std::nullopt) {
      // First, so that a wrong value is explained at the duration that the step names.
      attempt.legal.insert(attempt.legal.begin(), {std::move(*after), std::nullopt, true});
    }
  }
  if (step.delta) {
    attempt.fail(
        on_length(step, Mistake::past_the_stop,
                  say("The method does not go that far from a duration of @.", at.duration()),
                  advice(rules, at, false)));
  }
  return attempt;
}

}  // namespace cpmtrace::checking
