// Steps that name the activities shortened and lengthened. They are judged on durations alone, as
// their authors see neither events nor dummies.
//
// Such a step is legal if the schedule that it reaches is still the cheapest for its duration.
// Where that cannot be, after a slip or without lengthening, it must be the cheapest step from
// where it starts.
#include <algorithm>

#include "methods/flow/marking/fault_words.hpp"
#include "methods/flow/marking/judges.hpp"

namespace cpmtrace::checking {
namespace {

std::vector<Time> durations_after(const Position& at, const Crash& crash, const Time& delta) {
  std::vector<Time> durations = at.durations;
  for (const ArcIndex arc : crash.shorten) durations[arc] -= delta;
  for (const ArcIndex arc : crash.lengthen) durations[arc] += delta;
  return durations;
}

std::vector<ArcIndex> longest_path(const Network& network, const std::vector<Time>& durations) {
  std::vector<Time> length(network.node_count());
  std::vector<std::optional<ArcIndex>> via(length.size());
  for (NodeIndex node = 0; node < length.size(); ++node) {
    for (const ArcIndex arc : network.arcs_into(node)) {
      const Time finish = length[network.arc(arc).tail] + durations[arc];
      if (via[node] && finish <= length[node]) continue;
      length[node] = finish;
      via[node] = arc;
    }
  }
  std::vector<ArcIndex> path;
  for (auto arc = via.back(); arc; arc = via[network.arc(*arc).tail]) path.push_back(*arc);
  std::reverse(path.begin(), path.end());
  return path;
}

Time length_of(const std::vector<ArcIndex>& path, const std::vector<Time>& durations) {
  Time length;
  for (const ArcIndex arc : path) length += durations[arc];
  return length;
}

struct Reach {
  Candidate bound;             // The first activity to reach its crash or normal time.
  Time length;                 // The bound, or less if a path stops the step sooner.
  std::vector<ArcIndex> path;  // That path.
};

Reach reach_of(const Rules& rules, const Position& at, const Crash& crash) {
  Cut bounds;
  for (const ArcIndex arc : crash.shorten) {
    bounds.limits.push_back(
        {Limit::crash, arc, at.durations[arc] - rules.project().crash_time(arc)});
  }
  for (const ArcIndex arc : crash.lengthen) {
    bounds.limits.push_back({Limit::lengthened, arc, rules.normal(arc) - at.durations[arc]});
  }
  Reach reach{bounds.limits.empty() ? Candidate{.value = 1} : *bounds.binding()};
  const Time duration = earliest_times(rules.network(), at.durations).back();
  // Newton's method: go back to where the path that is too long catches up with the project.
  for (reach.length = reach.bound.value; reach.length > 0;) {
    auto path = longest_path(rules.network(), durations_after(at, crash, reach.length));
    const Time now = length_of(path, at.durations);
    const Number gain = (now - length_of(path, durations_after(at, crash, 1))).constant();
    if (now - reach.length * gain <= duration - reach.length) break;
    reach.length = (duration - now) / (1 - gain);
    reach.path = std::move(path);
  }
  return reach;
}

Number price_of(const Rules& rules, const Crash& crash) {
  Number price;
  for (const ArcIndex arc : crash.shorten) price += rules.slope(arc);
  for (const ArcIndex arc : crash.lengthen) price -= rules.slope(arc);
  return price;
}

// "4 + 6 - 2 = 8".
Text price_words(const Rules& rules, const Crash& crash) {
  Text sum;
  for (const ArcIndex arc : crash.shorten)
    sum += say(sum.empty() ? "$@$" : "$ + @$", rules.slope(arc));
  for (const ArcIndex arc : crash.lengthen) sum += say("$ - @$", rules.slope(arc));
  if (crash.shorten.size() + crash.lengthen.size() == 1) return sum;
  return say("@$ = @$", sum, price_of(rules, crash));
}

class CrashJudge {
 public:
  CrashJudge(const Rules& rules, const Position& at, const StepReading& step, const Crash& crash)
      : rules_(rules),
        project_(rules.project()),
        at_(at),
        step_(step),
        crash_(crash),
        reach_(reach_of(rules, at, crash)),
        price_(price_of(rules, crash)) {}

  Attempt judge() const {
    Attempt attempt;
    const Number rate = price_ + at_.flow_error;
    const Time longest = longest_crash(rules_, at_, crash_);
    for (const Time& delta : lengths_of(rules_, at_, step_, rate, longest)) {
      Position after = at_;
      std::vector<Time> durations = durations_after(at_, crash_, delta);
      for (ArcIndex arc = 0; arc < durations.size(); ++arc) {
        durations[arc] =
            std::clamp<Time>(durations[arc], project_.crash_time(arc), rules_.normal(arc));
      }
      rules_.set_durations(after, std::move(durations));
      after.objective += delta * (rules_.is_divisible() ? -rate : rate);
      if (is_legal(after, delta)) {
        carry_flow(rules_, at_, after);
        attempt.legal.push_back({std::move(after), delta, true});
      } else if (!attempt.fault) {
        // The student takes it that the project is shorter by the step's length.
        after.duration_error = at_.duration() - delta - after.times.back();
        after.is_astray = !rules_.is_optimal(after);
        forget_flow(rules_, after);
        attempt.fail(fault(delta), delta > 0 ? std::optional(std::move(after)) : std::nullopt);
      }
    }
    return attempt;
  }

 private:
  bool is_legal(const Position& after, const Time& delta) const {
    const Time saved = at_.times.back() - after.times.back();
    if (delta <= 0 || delta > reach_.bound.value || saved <= 0) return false;
    if (passes_the_stop(rules_, at_, after)) return false;
    if (rules_.may_lengthen() && rules_.is_optimal(after)) return true;
    if (saved < delta || (rules_.may_lengthen() ? !at_.is_astray : !crash_.lengthen.empty()))
      return false;
    const Capacity best = rules_.best_rate(at_).second;
    return !best || delta * price_ <= saved * *best;
  }

  std::optional<Crash> best_crash() const {
    Position copy = at_;
    const auto plan = at_.is_astray ? std::nullopt : plan_move(rules_, copy);
    return plan && plan->cut ? std::optional(crash_of(*plan->cut)) : std::nullopt;
  }

  Text advice() const {
    const auto best = best_crash();
    if (!best) return at_.is_astray ? "" : "The project cannot be made any shorter.";
    const Text again = best->lengthen.empty()
                           ? Text()
                           : say(", and lengthen @ again,", arcs_words(project_, best->lengthen));
    return say("Shorten @@ by @, at @ for each unit of time.", arcs_words(project_, best->shorten),
               again, longest_crash(rules_, at_, *best), price_words(rules_, *best));
  }

  Finding fault(const Time& delta) const {
    const Text shorter = say("The step can be at most @.", longest_crash(rules_, at_, crash_));
    if (!rules_.may_lengthen() && !crash_.lengthen.empty()) {
      return on_move(step_, Mistake::lengthened,
                     say("This step lengthens @. That can be cheaper, but it is another method.",
                         arcs_words(project_, crash_.lengthen)),
                     advice());
    }
    if (reach_.bound.value <= 0) return on_move(step_, bound_mistake(), bound_words(), advice());
    if (reach_.length <= 0) {
      return on_move(step_, Mistake::critical_path_not_cut,
                     say("The path @ is critical, at @, and this step does not shorten it.",
                         path_words(project_, reach_.path), length_of(reach_.path, at_.durations)),
                     advice());
    }
    if (delta <= 0) {
      return on_length(step_, Mistake::empty_step, "A step of nothing, or less, saves no time.",
                       shorter);
    }
    const Capacity best = rules_.best_rate(at_).second;
    if (best && price_ > *best) return dearer(*best);
    const auto stop = rules_.distance_to_stop(at_, price_);
    if (stop && *stop <= reach_.length) return stop_fault(rules_, at_, step_, price_, delta);
    if (reach_.path.empty()) return on_length(step_, bound_mistake(), bound_words(), shorter);
    const Time length = length_of(reach_.path, at_.durations);
    return on_length(
        step_, Mistake::delta_overshoots,
        say("The project takes @ and the path @ takes @. After a step of @ that path is "
            "critical too, and must be shortened with the others.",
            at_.times.back(), path_words(project_, reach_.path), length, reach_.length),
        shorter);
  }

  Mistake bound_mistake() const {
    return reach_.bound.limit == Limit::crash ? Mistake::past_crash_time
                                              : Mistake::past_normal_time;
  }

  Text bound_words() const {
    const ArcIndex arc = reach_.bound.arc.value_or(0);
    const bool crashes = reach_.bound.limit == Limit::crash;
    return say("@ takes @ now, and its @ time is @.", arc_words(project_, arc), at_.durations[arc],
               crashes ? "crash" : "normal",
               crashes ? project_.crash_time(arc) : rules_.normal(arc));
  }

  // The best price for one who never lengthens an activity.
  Capacity greedy_price() const {
    PossibleFlows flows = rules_.allowed(at_);
    for (ArcIndex arc = 0; arc < at_.durations.size(); ++arc) flows[arc].low = 0;
    flows.fit();
    return flows.push_value(true);
  }

  Finding dearer(const Number& least) const {
    Text why = say("This step costs @ for each unit of time, but @ is possible.",
                   price_words(rules_, crash_), least);
    const auto best = best_crash();
    const Capacity greedy = greedy_price();
    if (best && !best->lengthen.empty() && greedy != least &&
        (best->shorten == crash_.shorten || (greedy && price_ <= *greedy))) {
      why +=
          say(" Shortening @ takes time off a path through @ twice, so @ can take back time that "
              "was paid for earlier.",
              arcs_words(project_, best->shorten), arcs_words(project_, best->lengthen),
              arcs_words(project_, best->lengthen));
      return on_move(step_, Mistake::not_lengthened, why, advice());
    }
    for (const ArcIndex arc : crash_.shorten) {
      Crash without = crash_;
      std::erase(without.shorten, arc);
      if (rules_.slope(arc) == 0 || reach_of(rules_, at_, without).length <= 0) continue;
      why += say(" The project gets shorter without @.", arc_words(project_, arc));
      break;
    }
    return on_move(step_, Mistake::dearer_cut, why, advice());
  }

  const Rules& rules_;
  const Project& project_;
  const Position& at_;
  const StepReading& step_;
  const Crash& crash_;
  Reach reach_;
  Number price_;
};

}  // namespace

Attempt judge_crash(const Rules& rules, const Position& at, const StepReading& step,
                    const Crash& crash) {
  return CrashJudge(rules, at, step, crash).judge();
}

Crash crash_of(const Cut& cut) {
  Crash crash;
  for (const Candidate& limit : cut.limits) {
    if (!limit.arc || limit.limit == Limit::gap) continue;
    (limit.limit == Limit::crash ? crash.shorten : crash.lengthen).push_back(*limit.arc);
  }
  return crash;
}

Time longest_crash(const Rules& rules, const Position& at, const Crash& crash) {
  const Time reach = reach_of(rules, at, crash).length;
  return std::min(
      reach, rules.distance_to_stop(at, price_of(rules, crash) + at.flow_error).value_or(reach));
}

}  // namespace cpmtrace::checking
