// Divisible work: Kobayashi descends the work curve F(T), and Jewell climbs it.

#include "base/format.hpp"
#include "cpmtrace/error.hpp"
#include "methods/flow/divisible_answer.hpp"
#include "methods/flow/tuned/tuned.hpp"
#include "methods/flow/tuned/walker.hpp"
#include "model/curve.hpp"

namespace cpmtrace::tuned {
namespace {

// The point of F at which the walker stands.
CurvePoint present_point(const Project& project, const Walker& walker) {
  const std::vector<Number> times = walker.times();
  CurvePoint point{.duration = walker.duration()};
  for (ArcIndex arc = 0; arc < project.network().arc_count(); ++arc) {
    const auto [tail, head] = project.network().arc(arc);
    if (project.is_location(arc)) point.value += times[head] - times[tail];
  }
  return point;
}

Solution answer_after(const Project& project, const Walker& walker, const Number& distance) {
  Optimum optimum = walker.optimum_after(distance);
  return divisible_answer(project, std::move(optimum.times), std::move(optimum.flow));
}

// Where the sweep ends with a number for M, at which every location starts.
Number end_of_numeric_run(const Project& project, const Number& M, StepCounter& steps) {
  const auto walker = make_walker(project, steps, M);
  walker->start_at(walker->relaxed());
  Number surplus = -work_of(project);
  for (const Activity& activity : project.problem().activities) {
    if (activity.divisible) surplus += M;
  }
  while (surplus > 0) {
    const Number length = walker->find_segment(Heading::shorter);
    if (length == 0) break;
    if (length * walker->slope() >= surplus) return walker->duration() - surplus / walker->slope();
    surplus -= length * walker->slope();
    walker->cross_segment();
  }
  return walker->duration();
}

[[noreturn]] void refuse_small_m(const Project& project, const Number& M, const Number& T0,
                                 StepCounter& steps) {
  throw InputError(fmt::format(
      "M = {} is too small: the run ends at T = {}, and the result holds only for T < M; use an M "
      "above T0 + U = {}, or leave M a symbol",
      M, end_of_numeric_run(project, M, steps), T0 + work_of(project)));
}

}  // namespace

// The textbook's steps at durations that hold M only serve to reach the straight end of F. This
// starts there, at the horizon, and needs no M.
Solution descend_work_curve(const Project& project, const SolverOptions& options) {
  const Number U = work_of(project);
  StepCounter steps(options);
  const auto walker = make_walker(project, steps);
  walker->start_at(walker->horizon());
  const Number last_slope = walker->slope();
  CurvePoint point = present_point(project, *walker);
  Curve points;
  std::optional<Solution> answer;
  while (!answer || options.whole_curve) {
    const Number length = walker->find_segment(Heading::shorter);
    if (length == 0) break;
    const Number q = walker->slope();
    const Number surplus = point.value - U;
    point = {point.duration - length, point.value - q * length};
    if (!answer && point.value <= U) {
      answer = answer_after(project, *walker, surplus / q);
      answer->marginal_time = 1 / q;
      if (!options.whole_curve) point = {answer->duration, U};
    }
    points.push_back(point);
    walker->cross_segment();
  }
  Solution solution = answer ? std::move(*answer) : answer_after(project, *walker, 0);
  // Below T = M, a numeric M holds no location back, so the run would have ended at the optimum.
  if (options.big_m && solution.duration >= *options.big_m) {
    refuse_small_m(project, *options.big_m, walker->shortest(), steps);
  }
  solution.curve = work_breakpoints(std::move(points), last_slope, solution.duration);
  solution.last_slope = last_slope;
  solution.whole_curve = options.whole_curve;
  return solution;
}

Solution climb_work_curve(const Project& project, const SolverOptions& options) {
  const Number U = work_of(project);
  StepCounter steps(options);
  const auto walker = make_walker(project, steps);
  walker->start_at(walker->shortest());
  Curve points{present_point(project, *walker)};
  Solution solution;
  bool is_answered = false;
  while (true) {
    const Number length = walker->find_segment(Heading::longer);
    const Number Q = walker->slope();
    const Number shortfall = U - points.back().value;
    if (!is_answered && shortfall < Q * length) {
      solution = answer_after(project, *walker, std::max<Number>(0, shortfall / Q));
      if (shortfall >= 0) solution.marginal_time = 1 / Q;
      is_answered = true;
    }
    const CurvePoint next{points.back().duration + length, points.back().value + Q * length};
    if (next.duration == walker->horizon() || (is_answered && !options.whole_curve)) break;
    points.push_back(next);
    walker->cross_segment();
  }
  solution.last_slope = walker->slope();
  solution.curve = work_breakpoints(std::move(points), solution.last_slope, solution.duration);
  solution.whole_curve = options.whole_curve;
  return solution;
}

}  // namespace cpmtrace::tuned
