#include "methods/flow/marking/answer_schedules.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "cpmtrace/solver.hpp"
#include "methods/flow/marking/fault_words.hpp"
#include "methods/flow/marking/flow_answer.hpp"
#include "model/costs.hpp"
#include "model/schedule.hpp"

namespace cpmtrace::checking {
namespace {

std::string as_written(const Project& project, const std::vector<Indexed>& values) {
  std::vector<std::string> pairs;
  pairs.reserve(values.size());
  for (const auto& [arc, written] : values) {
    pairs.push_back(fmt::format("{}: {}", project.arc_name(arc), written.text));
  }
  return join(pairs, ", ");
}

Text one_optimum(const Rules& rules) {
  const Project& project = rules.project();
  std::vector<Text> pairs;
  for (ArcIndex arc = 0; arc < rules.network().arc_count(); ++arc) {
    const Number& duration = rules.optimum().durations[arc];
    if (duration != project.normal_time(arc))
      pairs.push_back(say("@ takes @", project.arc_name(arc), duration));
  }
  return pairs.empty() ? "Leave every activity as it is."
                       : say("In one optimum, @.", listed(pairs));
}

// Whether some optimal allocation rounds to these parts. That is a time-cost problem, in which
// each location lies between the least and the greatest number that its part may stand for.
bool rounds_an_optimum(const Rules& rules, const std::vector<Indexed>& parts) {
  Problem problem{.activities = rules.project().problem().activities,
                  .deadline = rules.optimum().duration};
  for (Activity& activity : problem.activities) {
    activity.divisible = false;
    activity.cost = 0;
  }
  Number least;
  Number most;
  for (const auto& [arc, part] : parts) {
    Activity& activity = problem.activities[arc];
    const Number low = std::max<Number>(0, part.value.constant() - part.tolerance);
    activity.duration = part.value.constant() + part.tolerance;
    activity.crash_duration = low;
    activity.slope = 1;
    least += low;
    most += activity.duration;
  }
  if (least > rules.work() || most <= rules.work()) return false;
  const Project bounded(std::move(problem));
  const Solution best = solve(bounded, {.whole_curve = false});
  return !misses_deadline(bounded, best) &&
         most - direct_cost(bounded, best.durations) >= rules.work();
}

}  // namespace

std::optional<Finding> allocation_fault(const Rules& rules, const std::vector<Indexed>& parts,
                                        std::vector<Text>& remarks) {
  const Project& project = rules.project();
  const auto fault = [&](Mistake mistake, Text why) {
    return Finding{mistake, "allocation", as_written(project, parts), std::move(why),
                   one_optimum(rules)};
  };
  std::vector<Number> durations = normal_times(project);
  std::vector<Indexed> located;
  for (const auto& [arc, part] : parts) {
    if (!project.is_location(arc) && part.is_exactly(0)) continue;
    if (!project.is_location(arc) || part.value < 0 || part.value.has_m()) {
      return fault(
          Mistake::infeasible,
          say(project.is_location(arc) ? "@ cannot take a part of @."
                                       : "@ is no location, so it cannot take a part of @.",
              project.arc_name(arc), part.text));
    }
    durations[arc] =
        (part.other && *part.other <= rules.work() ? *part.other : part.value).constant();
    located.push_back({arc, part});
  }
  Number sum;
  for (ArcIndex arc = 0; arc < durations.size(); ++arc)
    sum += project.is_location(arc) ? durations[arc] : 0;
  const Number length = cpmtrace::earliest_times(rules.network(), durations).back();
  if (sum == rules.work() && length == rules.optimum().duration) return std::nullopt;
  if (rounds_an_optimum(rules, located)) {
    remarks.emplace_back("The parts are taken as rounded.");
    return std::nullopt;
  }
  if (sum != rules.work()) {
    return fault(Mistake::parts_do_not_add_up,
                 say("The parts add up to @, but $U = @$.", sum, rules.work()));
  }
  Number last_places;
  for (const Indexed& part : located) last_places += 2 * part.written.tolerance;
  return fault(
      Mistake::not_optimal,
      say("With these parts the path @ takes @, but the project can be done in @.@",
          path_words(project, longest_path(rules.network(), durations)), length,
          rules.optimum().duration,
          length - rules.optimum().duration < last_places
              ? " If you round, round each part by itself; they need not then add up exactly."
              : ""));
}

std::optional<Finding> durations_fault(const Rules& rules, const std::vector<Indexed>& written) {
  const Project& project = rules.project();
  const Solution& optimum = rules.optimum();
  const auto fault = [&](Mistake mistake, Text why) {
    return Finding{mistake, "durations", as_written(project, written), std::move(why),
                   one_optimum(rules)};
  };
  std::vector<Number> durations = normal_times(project);
  for (const auto& [arc, duration] : written) {
    durations[arc] = duration.value.constant();
    for (const Number& exact :
         {project.crash_time(arc), project.normal_time(arc), optimum.durations[arc]}) {
      if (duration.stands_for(exact) && !duration.is_exactly(optimum.durations[arc]))
        durations[arc] = exact;
    }
    if (durations[arc] < project.crash_time(arc) || durations[arc] > project.normal_time(arc)) {
      return fault(durations[arc] > project.normal_time(arc) ? Mistake::past_normal_time
                                                             : Mistake::past_crash_time,
                   say("@ can take from @ to @.", project.arc_name(arc), project.crash_time(arc),
                       project.normal_time(arc)));
    }
  }
  const Number length = cpmtrace::earliest_times(rules.network(), durations).back();
  const Number cost = direct_cost(project, durations);
  if (!is_best_duration(rules, length)) {
    return fault(Mistake::not_optimal,
                 say("With these durations the path @ takes @, but the answer is @.",
                     path_words(project, longest_path(rules.network(), durations)), length,
                     optimum.duration));
  }
  if (cost == value_at(optimum.curve, length)) return std::nullopt;
  return fault(Mistake::not_optimal,
               say("These durations cost @, but a duration of @ can be had for @.", cost, length,
                   value_at(optimum.curve, length)));
}

std::optional<Finding> times_fault(const Rules& rules, const std::vector<Indexed>& written) {
  const Solution& optimum = rules.optimum();
  const auto fault = [&](Mistake mistake, Text why) {
    return Finding{mistake, "times", "", std::move(why),
                   say("One optimum has the times @.",
                       joined({optimum.times.begin(), optimum.times.end()}, ", "))};
  };
  // A rounded time lies a whole number of the problem's own units from the start or the end.
  std::vector<Time> times(optimum.times.begin(), optimum.times.end());
  const Number fraction = optimum.duration - optimum.duration.floor();
  for (const auto& [node, time] : written) {
    const Time from_the_end = time.value.constant().floor() + fraction;
    if (!time.stands_for(times[node]))
      times[node] = time.stands_for(from_the_end) ? from_the_end : time.value;
  }
  Position at = rules.start();
  rules.set_times(at, std::move(times));
  if (const auto arc = rules.misfit(at)) {
    return fault(Mistake::infeasible, say("The events of @ are @ apart, but it needs @.",
                                          arc_words(rules.project(), *arc), rules.span(at, *arc),
                                          rules.project().crash_time(*arc)));
  }
  if (!is_best_duration(rules, at.times.back() - at.times.front())) {
    return fault(Mistake::not_optimal, say("These times span @, but the answer is @.",
                                           at.times.back() - at.times.front(), optimum.duration));
  }
  const Time objective = rules.objective_of(at);
  const bool is_cheap = rules.may_lengthen()
                            ? rules.is_optimal(at)
                            : objective == value_at(optimum.curve, at.times.back().constant());
  if (rules.is_divisible() ? objective >= rules.work() : is_cheap) return std::nullopt;
  return fault(Mistake::not_optimal,
               say(rules.is_divisible() ? "These times leave room for only $W = @$."
                                        : "These times cost @, which is more than need be.",
                   objective));
}

bool agrees_with(const Rules& rules, const std::vector<Indexed>& durations, const Position& at) {
  Time sum;
  Number tolerance;
  bool is_equal = true;
  bool fits = true;
  for (const auto& [arc, written] : durations) {
    is_equal = is_equal && written.stands_for(at.durations[arc]);
    fits = fits && written.value >= 0 && written.value <= at.durations[arc] + written.tolerance;
    sum += written.value;
    tolerance += written.tolerance;
  }
  if (!rules.is_divisible()) return is_equal;
  return fits && (is_equal ? sum + tolerance >= std::min<Time>(rules.work(), rules.objective_of(at))
                           : std::max(sum - rules.work(), rules.work() - sum) <= tolerance);
}

}  // namespace cpmtrace::checking
