#include "methods/fulkerson/time_cost_goal.hpp"

#include <algorithm>
#include <set>

#include "model/costs.hpp"
#include "model/schedule.hpp"

namespace cpmtrace {
namespace {

// The total cost is convex on each side of the due date, though not across it if the bonus exceeds
// the penalty. So the segments next to each side's cheapest point bound it everywhere. A segment's
// flow is the one with which a sweep arrives at its short end.
std::set<Number> short_ends_of_bounding_segments(const Problem& problem, const Curve& curve) {
  const Curve points = with_due_date(problem, curve);
  const Number due = problem.due.value_or(0);
  std::set<Number> ends;
  for (const int side : {-1, 1}) {
    Curve half;
    std::copy_if(points.begin(), points.end(), std::back_inserter(half),
                 [&](const CurvePoint& point) { return (point.duration - due).sign() != -side; });
    if (half.empty()) continue;
    const Number best = cheapest_durations(problem, half).back().longest;
    const auto at = std::find_if(half.begin(), half.end(),
                                 [&](const CurvePoint& point) { return point.duration == best; });
    if (at != half.begin()) ends.insert((at - 1)->duration);
    if (at + 1 != half.end()) ends.insert(best);
  }
  return ends;
}

Solution least_total_cost(const Project& project, const SweepTo& sweep_to, EventSink* sink) {
  Curve curve = sweep_to(std::nullopt, true, nullptr).curve;
  const Number best = cheapest_durations(project.problem(), curve).back().longest;
  Solution solution = sweep_to(best, false, sink);
  for (const Number& end : short_ends_of_bounding_segments(project.problem(), curve)) {
    if (end == best) continue;
    if (auto flow = sweep_to(end, false, nullptr).flow) {
      solution.other_bounds.push_back(std::move(*flow));
    }
  }
  solution.curve = std::move(curve);
  solution.whole_curve = true;
  return solution;
}

}  // namespace

Solution sweep_to_goal(const Project& project, const SweepTo& sweep_to, bool whole_curve,
                       EventSink* sink) {
  return goal_of(project.problem()) == Goal::least_total_cost
             ? least_total_cost(project, sweep_to, sink)
             : sweep_to(project.problem().deadline, whole_curve, sink);
}

Solution with_schedule_completed(const Project& project, Solution solution) {
  solution.durations = without_needless_crashing(project, std::move(solution.durations));
  solution.times = earliest_times(project.network(), solution.durations);
  if (solution.path.empty()) solution.path = longest_path(project.network(), crash_times(project));
  return solution;
}

}  // namespace cpmtrace
