// Crashing: the optimum at one duration or at one slope, each found directly, and the curve if it
// is wanted.

#include "methods/flow/tuned/tuned.hpp"
#include "methods/flow/tuned/walker.hpp"
#include "methods/fulkerson/time_cost_goal.hpp"
#include "model/costs.hpp"
#include "model/schedule.hpp"

namespace cpmtrace::tuned {
namespace {

// All durations at which some total cost is least, and the optimum at the longest of them.
struct Cheapest {
  DurationRange range;
  Solution solution;
  bool is_tied = false;  // With durations on the other side of the due date.
};

class Crasher {
 public:
  Crasher(const Project& project, StepCounter& steps)
      : project_(project),
        network_(project.network()),
        normal_duration_(earliest_times(network_, normal_times(project)).back()),
        walker_(make_walker(project, steps)) {}

  // The flow is that of the segment above the duration, so the walk starts above it.
  Solution crash_to(const std::optional<Number>& stop) {
    const Number goal = std::max(stop.value_or(0), walker_->shortest());
    if (goal >= walker_->relaxed()) return solution_at(free_optimum(goal));
    walker_->start_at(std::min(walker_->relaxed(), walker_->next_on_grid(goal)));
    while (walker_->find_segment(Heading::shorter) < walker_->duration() - goal) {
      walker_->cross_segment();
    }
    return solution_at(walker_->optimum_after(walker_->duration() - goal));
  }

  // Where the direct cost, plus `rate` for each unit of time, is least. A tie that reaches beyond
  // `latest` is cut there.
  Cheapest cheapest_at(const Number& rate, const std::optional<Number>& latest = std::nullopt) {
    const bool is_free = rate == 0;
    DurationRange tie{walker_->relaxed(), normal_duration_};
    if (!is_free) {
      const Number length = walker_->start_at_slope(rate);
      tie = {walker_->duration() - length, walker_->duration()};
    }
    const Number longest = std::clamp(latest.value_or(tie.longest), tie.shortest, tie.longest);
    return {{tie.shortest, longest},
            solution_at(is_free ? free_optimum(longest)
                                : walker_->optimum_after(tie.longest - longest))};
  }

  // The curve's ends and breakpoints. With `steepest`, only down to the end of the first segment
  // that is steeper than that.
  Curve curve(const std::optional<Number>& steepest = std::nullopt) {
    Curve points{{normal_duration_, normal_cost(project_)}};
    Number last_slope;
    const auto add = [&](const Number& length, const Number& slope) {
      const bool bends = slope != last_slope || points.size() == 1;
      if (bends && steepest && last_slope > *steepest) return false;
      if (bends) points.push_back(points.back());
      points.back().duration -= length;
      points.back().value += slope * length;
      last_slope = slope;
      return true;
    };
    if (walker_->relaxed() < normal_duration_) add(normal_duration_ - walker_->relaxed(), 0);
    walker_->descend(add);
    std::reverse(points.begin(), points.end());
    return points;
  }

  Number shortest() const { return walker_->shortest(); }

 private:
  // A duration that costs nothing: events keep their normal times unless that would be too late
  // even with all activities of slope 0 crashed.
  Optimum free_optimum(const Number& duration) const {
    Optimum optimum{earliest_times(network_, normal_times(project_)),
                    {0, std::vector<Number>(network_.arc_count())}};
    std::vector<Number>& times = optimum.times;
    times.back() = std::min(times.back(), duration);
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
  Number normal_duration_;
  std::unique_ptr<Walker> walker_;
};

// Before the due date a unit of time costs one rate, and after it another. A flow whose value is a
// rate proves the least total at that rate. If the bonus is at most the penalty, the total is the
// greater of those two totals, and otherwise the lesser.
Cheapest least_total_cost(const Project& project, Crasher& crasher) {
  const Problem& problem = project.problem();
  const Number late_rate = problem.indirect_cost.value_or(0) + problem.penalty.value_or(0);
  const Number early_rate = problem.indirect_cost.value_or(0) + problem.bonus.value_or(0);
  if (!problem.due || late_rate == early_rate) return crasher.cheapest_at(late_rate);
  const Number& due = *problem.due;
  if (early_rate < late_rate) {
    if (Cheapest late = crasher.cheapest_at(late_rate); late.range.longest >= due) {
      late.range.shortest = std::max(late.range.shortest, due);
      return late;
    }
    if (Cheapest early = crasher.cheapest_at(early_rate, due); early.range.longest <= due)
      return early;
    return {{due, due}, crasher.crash_to(due)};
  }
  Cheapest best = crasher.cheapest_at(late_rate);
  Cheapest other = crasher.cheapest_at(early_rate);
  const auto total = [&](const Solution& solution, const Number& rate) {
    return direct_cost(project, solution.durations) + rate * (solution.duration - due);
  };
  const Number saving = total(best.solution, late_rate) - total(other.solution, early_rate);
  if (saving > 0) std::swap(best, other);
  best.is_tied = saving == 0;
  best.solution.other_bounds.push_back(std::move(other.solution.flow).value_or(Flow{}));
  return best;
}

Solution least_total_cost_on_part_of_the_curve(const Project& project, Crasher& crasher,
                                               bool from_normal) {
  Cheapest cheapest = least_total_cost(project, crasher);
  Solution solution = std::move(cheapest.solution);
  const DurationRange& range = cheapest.range;
  if (from_normal || cheapest.is_tied) {
    const Problem& problem = project.problem();
    solution.curve =
        crasher.curve(problem.indirect_cost.value_or(0) +
                      std::max(problem.penalty.value_or(0), problem.bonus.value_or(0)));
    solution.whole_curve = solution.curve.front().duration == crasher.shortest();
  } else {
    const Number cost = direct_cost(project, solution.durations);
    const Number rate = solution.flow ? solution.flow->value : 0;
    solution.curve = breakpoints(
        {{range.shortest, cost + rate * (range.longest - range.shortest)}, {range.longest, cost}});
    solution.whole_curve = false;
  }
  return solution;
}

Solution crash_to_goal(const Project& project, const SolverOptions& options) {
  StepCounter steps(options);
  Crasher crasher(project, steps);
  const bool seeks_total = goal_of(project.problem()) == Goal::least_total_cost;
  if (seeks_total && !options.whole_curve) {
    return least_total_cost_on_part_of_the_curve(project, crasher, options.curve_from_normal);
  }
  const auto sweep_to = [&](const std::optional<Number>& stop, bool whole, EventSink* /*sink*/) {
    // The least total cost asks first for the curve alone.
    if (seeks_total && whole) return Solution{.curve = crasher.curve()};
    Solution solution = crasher.crash_to(stop);
    solution.curve = whole ? crasher.curve()
                           : Curve{{solution.duration, direct_cost(project, solution.durations)}};
    solution.whole_curve = whole;
    return solution;
  };
  return sweep_to_goal(project, sweep_to, options.whole_curve, nullptr);
}

}  // namespace

// The machinery's memory is free again before the schedule is completed.
Solution crash(const Project& project, const SolverOptions& options) {
  return with_schedule_completed(project, crash_to_goal(project, options));
}

}  // namespace cpmtrace::tuned
