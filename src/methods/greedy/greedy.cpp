// The rule that most textbooks teach: in each round, shorten the cheapest set of critical
// activities that meets every critical path. It never lengthens, so it reaches the shortest
// duration but can pay too much on the way.
#include "methods/greedy/greedy.hpp"

#include <algorithm>

#include "methods/flow/round_steps.hpp"
#include "methods/greedy/crasher.hpp"
#include "methods/reporter.hpp"
#include "model/costs.hpp"
#include "model/schedule.hpp"

namespace cpmtrace {
namespace {

constexpr std::size_t kGreedyRoundLine = 3;

// Goes on until the stop or a fully crashed path, and adds each round's end to the curve.
void crash_greedily(greedy::Crasher& crasher, const std::optional<Number>& stop, Reporter& reporter,
                    Curve& curve) {
  curve.push_back({crasher.duration(), crasher.cost()});
  while (!stop || crasher.duration() > *stop) {
    const std::optional<greedy::Choice> choice = crasher.cheapest_set();
    if (!choice) return;
    const Number by =
        std::min(crasher.longest_step(*choice), crasher.duration() - stop.value_or(0));
    crasher.shorten(*choice, by);
    curve.push_back({crasher.duration(), crasher.cost()});
    reporter.report_general([&] {
      GeneralStep step = round_step(
          {{.shorter = choice->arcs}, by, choice->slope, crasher.duration(), crasher.cost()},
          crasher.durations());
      step.line = kGreedyRoundLine;
      return step;
    });
  }
}

}  // namespace

Solution GreedySolver::solve(const Project& project, EventSink* sink) const {
  const Problem& problem = project.problem();
  const bool needs_curve = goal_of(problem) == Goal::least_total_cost;
  Curve whole;
  // The curve has a run of its own, since a round that is cut short at the goal may go on by
  // another set of the same price.
  if (needs_curve || (options_.whole_curve && problem.deadline)) {
    greedy::Crasher explorer(project, normal_times(project));
    Reporter silent(nullptr, options_);
    crash_greedily(explorer, std::nullopt, silent, whole);
    whole = breakpoints(std::move(whole));
  }

  greedy::Crasher crasher(project, normal_times(project));
  Reporter reporter(sink, options_);
  Curve passed;
  crash_greedily(crasher, greedy::stop_on(problem, whole), reporter, passed);
  const bool is_whole = !whole.empty() || !crasher.cheapest_set();
  return greedy::answer_at(project, crasher.durations(), whole.empty() ? passed : whole, is_whole);
}

}  // namespace cpmtrace
