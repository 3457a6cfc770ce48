// Kobayashi's method: descend the work curve F(T) from infinity until W = U.
//
// It has no steps of its own. reduction() dresses the problem as a time-cost problem, in which a
// location normally lasts M and costs 1 for each unit saved. The usual sweep then gives up as
// little work as it can for each unit of duration, and stop_at() ends it where W = U.

#include "methods/kobayashi/kobayashi.hpp"

#include "base/format.hpp"
#include "cpmtrace/error.hpp"
#include "methods/flow/divisible_answer.hpp"
#include "methods/flow/sweep.hpp"
#include "model/curve.hpp"
#include "model/schedule.hpp"

namespace cpmtrace {
namespace {

// A location gets d = 0, D = M, c = 1, and a fixed arc d = D = T, c = 0. W is the sum of the
// locations' durations, so it falls by exactly the extra cost.
Sweep reduction(const Project& project, const Time& M, Reporter& reporter) {
  std::vector<SweepArc> arcs;
  Time first_W;
  for (ArcIndex arc = 0; arc < project.network().arc_count(); ++arc) {
    const Number& T = project.normal_time(arc);
    arcs.push_back(project.is_location(arc) ? SweepArc{0, M, 1} : SweepArc{T, T, 0});
    if (project.is_location(arc)) first_W += M;
  }
  const auto W = [first_W](const Time& extra_cost) { return first_W - extra_cost; };
  return {project.network(), std::move(arcs), W, reporter};
}

// W falls by q delta, so W = U is (W - U) / q away. While q = 0 the work does not fall at all.
StopRule stop_at(const Number& U) {
  return [U](const Sweep& sweep) -> std::optional<Time> {
    const Time surplus = sweep.objective() - U;
    if (sweep.q() > 0) return surplus / sweep.q();
    return surplus > 0 ? std::nullopt : std::optional(surplus);
  };
}

// A number stands in for M only while no location is held back by it.
void require_large_enough(const Number& M, const Sweep& sweep, const Project& project) {
  if (sweep.duration() < M && sweep.objective() >= work_of(project)) return;
  const Number T0 = earliest_times(project.network(), normal_times(project)).back();
  throw InputError(fmt::format(
      "M = {} is too small: the run ends at T = {}, and the result holds only for T < M; use an M "
      "above T0 + U = {}, or leave M a symbol",
      M, sweep.duration(), T0 + work_of(project)));
}

// Reads F off a sweep with a symbolic M, which has stopped at the optimum.
void describe_curve(Sweep& sweep, const Number& U, bool whole, Solution& solution) {
  if (sweep.objective() == U) solution.marginal_time = 1 / sweep.points().back().q;
  if (whole) sweep.run_to_the_shortest_duration();
  Curve points;
  for (const Sweep::Point& point : sweep.points()) {
    if (point.duration.has_m()) continue;
    if (points.empty()) solution.last_slope = point.q;
    points.push_back({point.duration.constant(), point.objective.constant()});
  }
  solution.curve = work_breakpoints(std::move(points), solution.last_slope, solution.duration);
  solution.whole_curve = whole;
}

}  // namespace

Solution KobayashiSolver::solve(const Project& project, EventSink* sink) const {
  const Number U = work_of(project);
  Reporter reporter(sink, options_);
  reporter.begin(project, {Method::kobayashi, options_.big_m});
  Sweep sweep = reduction(project, options_.big_m ? *options_.big_m : Time::big_m(), reporter);
  sweep.run(stop_at(U));
  if (options_.big_m) require_large_enough(*options_.big_m, sweep, project);
  Solution solution = divisible_answer(project, sweep.plain_times(), sweep.flow());

  reporter.fall_silent();
  if (options_.big_m) {
    // Beyond T = M a numeric M bends the curve.
    Sweep symbolic = reduction(project, Time::big_m(), reporter);
    symbolic.run(stop_at(U));
    describe_curve(symbolic, U, options_.whole_curve, solution);
  } else {
    describe_curve(sweep, U, options_.whole_curve, solution);
  }
  return finish(std::move(solution), sink);
}

}  // namespace cpmtrace
