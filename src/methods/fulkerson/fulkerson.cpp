// Crashing: the sweep on the problem's own crash times, normal times and slopes.

#include "methods/fulkerson/fulkerson.hpp"

#include "methods/flow/sweep.hpp"
#include "methods/fulkerson/time_cost_goal.hpp"
#include "model/costs.hpp"

namespace cpmtrace {
namespace {

Solution crash_to(const Project& project, const std::optional<Number>& stop, bool whole_curve,
                  Reporter reporter) {
  std::vector<SweepArc> arcs;
  for (ArcIndex arc = 0; arc < project.network().arc_count(); ++arc) {
    arcs.push_back({project.crash_time(arc), project.normal_time(arc), project.slope(arc)});
  }
  const auto cost = [base = normal_cost(project)](const Time& extra) { return extra + base; };
  reporter.begin(project, {Method::fulkerson});
  Sweep sweep(project.network(), std::move(arcs), cost, reporter);
  sweep.run([&stop](const Sweep& state) -> std::optional<Time> {
    if (!stop) return std::nullopt;
    return state.duration() - *stop;
  });

  Solution solution{.duration = sweep.duration().constant(),
                    .times = sweep.plain_times(),
                    .flow = sweep.flow(),
                    .path = sweep.crashed_path()};
  for (ArcIndex arc = 0; arc < project.network().arc_count(); ++arc) {
    solution.durations.push_back(sweep.duration(arc).constant());
  }
  reporter.fall_silent();
  if (whole_curve) sweep.run_to_the_shortest_duration();
  for (const Sweep::Point& point : sweep.points()) {
    solution.curve.push_back({point.duration.constant(), point.objective.constant()});
  }
  solution.curve = breakpoints(std::move(solution.curve));
  solution.whole_curve = !sweep.crashed_path().empty();
  return solution;
}

}  // namespace

Solution FulkersonSolver::solve(const Project& project, EventSink* sink) const {
  const auto sweep_to = [&](const std::optional<Number>& stop, bool whole, EventSink* listener) {
    return crash_to(project, stop, whole, Reporter(listener, options_));
  };
  return finish(with_schedule_completed(
                    project, sweep_to_goal(project, sweep_to, options_.whole_curve, sink)),
                sink);
}

}  // namespace cpmtrace
