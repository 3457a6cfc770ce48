// Crashing: a sweep down the cost curve, or where only one point is wanted, a start beside it.

#include "methods/flow/tuned/tuned.hpp"
#include "methods/flow/tuned/walker.hpp"
#include "methods/fulkerson/time_cost_goal.hpp"
#include "model/costs.hpp"
#include "model/schedule.hpp"

namespace cpmtrace::tuned {
namespace {

class Crasher {
 public:
  Crasher(const Project& project, const SolverOptions& options)
      : project_(project),
        network_(project.network()),
        steps_(options),
        walker_(make_walker(project, steps_)),
        normal_times_(earliest_times(network_, normal_times(project))),
        normal_{normal_times_.back(), normal_cost(project)} {}

  Solution crash_to(const std::optional<Number>& stop, bool whole_curve) {
    const Number goal = std::clamp(stop.value_or(0), walker_->shortest(), normal_.duration);
    if (whole_curve) return sweep_past(goal);
    Solution solution = solution_at(optimum_at(goal));
    solution.curve = {{goal, direct_cost(project_, solution.durations)}};
    solution.whole_curve = false;
    return solution;
  }

  // The curve from the normal duration to the end of the first segment that is steeper than `rate`.
  Curve curve_down_to_slope(const Number& rate) {
    Curve points = start_sweep();
    for (Number length; (length = walker_->find_segment(Heading::shorter)) > 0;) {
      cross_segment(length, points);
      if (walker_->slope() > rate) break;
    }
    return breakpoints(std::move(points));
  }

  Number shortest() const { return walker_->shortest(); }

  // Its flow is that of the segment above the duration, so the walk starts above it.
  Optimum optimum_at(const Number& duration) {
    if (duration >= walker_->relaxed()) return free_optimum(duration);
    walker_->start_at(std::min(walker_->relaxed(), walker_->next_on_grid(duration)));
    while (walker_->find_segment(Heading::shorter) < walker_->duration() - duration) {
      walker_->cross_segment();
    }
    return walker_->optimum_after(walker_->duration() - duration);
  }

 private:
  Curve start_sweep() {
    walker_->start_at(walker_->relaxed());
    return {normal_, {walker_->relaxed(), normal_.value}};
  }

  void cross_segment(const Number& length, Curve& points) {
    walker_->cross_segment();
    points.push_back({walker_->duration(), points.back().value + walker_->slope() * length});
  }

  Solution sweep_past(const Number& goal) {
    Solution solution;
    if (goal >= walker_->relaxed()) solution = solution_at(free_optimum(goal));
    Curve points = start_sweep();
    for (Number length; (length = walker_->find_segment(Heading::shorter)) > 0;) {
      const Number distance = walker_->duration() - goal;
      if (distance > 0 && distance <= length) {
        solution = solution_at(walker_->optimum_after(distance));
      }
      cross_segment(length, points);
    }
    solution.curve = breakpoints(std::move(points));
    return solution;
  }

  // A duration that costs nothing: events keep their normal times unless that would be too late
  // even with all activities of slope 0 crashed.
  Optimum free_optimum(const Number& duration) const {
    Optimum optimum{normal_times_, {0, std::vector<Number>(network_.arc_count())}};
    std::vector<Number>& times = optimum.times;
    times.back() = duration;
    for (NodeIndex node = times.size(); node-- > 0;) {
      for (const ArcIndex arc : network_.arcs_from(node)) {
        const Number& length =
            project_.slope(arc) == 0 ? project_.crash_time(arc) : project_.normal_time(arc);
        times[node] = std::min(times[node], times[network_.arc(arc).head] - length);
      }
    }
    return optimum;
  }

  Solution solution_at(Optimum optimum) const {
    Solution solution{.duration = optimum.times.back(),
                      .times = std::move(optimum.times),
                      .durations = normal_times(project_),
                      .flow = std::move(optimum.flow)};
    for (ArcIndex arc = 0; arc < network_.arc_count(); ++arc) {
      const auto [tail, head] = network_.arc(arc);
      Number span = solution.times[head] - solution.times[tail];
      if (span < solution.durations[arc]) solution.durations[arc] = std::move(span);
    }
    return solution;
  }

  const Project& project_;
  const Network& network_;
  StepCounter steps_;
  std::unique_ptr<Walker> walker_;
  std::vector<Number> normal_times_;
  CurvePoint normal_;
};

// Once a unit of time costs more to save than it can ever bring, the total cost only rises. So the
// curve is needed no further, and the flow of that last segment rules out all shorter durations.
Solution least_total_cost_on_part_of_the_curve(const Project& project, Crasher& crasher) {
  const Problem& problem = project.problem();
  const Curve curve =
      crasher.curve_down_to_slope(problem.indirect_cost.value_or(0) +
                                  std::max(problem.penalty.value_or(0), problem.bonus.value_or(0)));
  const auto sweep_to = [&](const std::optional<Number>& stop, bool whole, EventSink* /*sink*/) {
    return whole ? Solution{.curve = curve} : crasher.crash_to(stop, false);
  };
  Solution solution = sweep_to_goal(project, sweep_to, false, nullptr);
  const Number& end = curve.front().duration;
  solution.whole_curve = end == crasher.shortest();
  if (!solution.whole_curve && problem.due.value_or(0) <= end) {
    solution.other_bounds.push_back(crasher.optimum_at(end).flow);
  }
  return solution;
}

}  // namespace

Solution crash(const Project& project, const SolverOptions& options) {
  Crasher crasher(project, options);
  if (!options.whole_curve && goal_of(project.problem()) == Goal::least_total_cost) {
    return least_total_cost_on_part_of_the_curve(project, crasher);
  }
  const auto sweep_to = [&](const std::optional<Number>& stop, bool whole, EventSink* /*sink*/) {
    return crasher.crash_to(stop, whole);
  };
  return sweep_to_goal(project, sweep_to, options.whole_curve, nullptr);
}

}  // namespace cpmtrace::tuned
