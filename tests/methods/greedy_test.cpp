#include "methods/greedy/greedy.hpp"

#include "api/trace_check.hpp"
#include "methods/mark.hpp"
#include "methods/registry.hpp"
#include "model/costs.hpp"
#include "model/schedule.hpp"
#include "support/catch.hpp"
#include "support/problems.hpp"
#include "trace/general_step.hpp"
#include "trace/replay.hpp"

namespace cpmtrace::testing {
namespace {

SolverOptions greedily() { return {method_named("greedy")}; }

struct SetOfArcs {
  std::vector<ArcIndex> arcs;
  Number price;
};

// Tries every set: it must shorten the project by a small amount. Only the cheapest are kept.
std::vector<SetOfArcs> cheapest_by_trial(const Project& project,
                                         const std::vector<Number>& durations) {
  const Schedule schedule(project, durations);
  std::vector<ArcIndex> open;
  for (ArcIndex arc = 0; arc < durations.size(); ++arc) {
    if (schedule.is_critical(arc) && durations[arc] > project.crash_time(arc)) open.push_back(arc);
  }
  std::vector<SetOfArcs> best;
  for (unsigned mask = 1; mask < 1U << open.size(); ++mask) {
    SetOfArcs set;
    std::vector<Number> tried = durations;
    for (std::size_t k = 0; k < open.size(); ++k) {
      if ((mask >> k & 1U) == 0) continue;
      set.arcs.push_back(open[k]);
      set.price += project.slope(open[k]);
      tried[open[k]] -= Number(1) / 1024;
    }
    if (earliest_times(project.network(), tried).back() == schedule.duration()) continue;
    if (!best.empty() && set.price < best.front().price) best.clear();
    if (best.empty() || set.price == best.front().price) best.push_back(std::move(set));
  }
  return best;
}

Problem with_a_goal(Random& random, int seed) {
  Problem problem = random_problem(random, Kind::time_cost, 9);
  if (seed % 3 == 1) problem.deadline = random.between(0, 15);
  if (seed % 3 == 2) problem.indirect_cost = random.between(1, 12);
  return problem;
}

Marking checked(const Project& project, const Recording& recording) {
  TraceCheck check;
  recording.play(project, check);
  return check.marking();
}

// Whole times and few slopes, so that ties are common.
Problem tied_problem(Random& random) {
  Problem problem = arrows("1-2:1 1-3:1 2-3:1 2-4:1 3-4:1 3-5:1 4-5:1");
  for (Activity& activity : problem.activities) {
    activity.duration = random.between(3, 6);
    activity.crash_duration = activity.duration - random.between(1, 3);
    activity.slope = random.between(1, 3);
  }
  return problem;
}

}  // namespace

TEST_CASE("the greedy rule pays too much where lengthening would pay, and claims nothing") {
  Problem problem = lengthen_again();
  problem.deadline = 8;
  const Project project(problem);
  const Solution solution = solve(project, greedily());
  CHECK(direct_cost(project, solution.durations) == 85);
  CHECK_FALSE(solution.proved_optimal);
  CHECK(solve(project).proved_optimal);
}

TEST_CASE("each greedy round is the cheapest of all sets, and its trace is confirmed") {
  std::size_t rounds = 0;
  for (int seed = 0; seed < 600; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Project project(with_a_goal(random, seed));
    if (project.kind() != Kind::time_cost) continue;
    Recording recording;
    const Solution solution = solve(project, greedily(), &recording);
    std::vector<Number> durations = normal_times(project);
    for (const GeneralStep& step : recording.steps) {
      ++rounds;
      REQUIRE(*find_named(step.numbers, "slope") ==
              cheapest_by_trial(project, durations).at(0).price);
      for (const Change& change : step.activity_values.at(0).second)
        durations[change.index] = change.value.constant();
    }
    REQUIRE(durations == solution.durations);
    REQUIRE(checked(project, recording).correct());
    if (goal_of(project.problem()) == Goal::least_total_cost) continue;
    const Solution optimum = solve(project);
    REQUIRE(solution.duration == optimum.duration);
    REQUIRE(direct_cost(project, durations) >= direct_cost(project, optimum.durations));
  }
  CHECK(rounds > 600);
}

TEST_CASE("an altered greedy trace is caught where it was altered") {
  const Project project(lengthen_again());
  Recording right;
  solve(project, greedily(), &right);
  for (std::size_t step = 0; step < right.steps.size(); ++step) {
    for (std::size_t number = 0; number < right.steps[step].numbers.size(); ++number) {
      Recording altered = right;
      altered.steps[step].numbers[number].second += 1;
      const Marking marking = checked(project, altered);
      REQUIRE(marking.first_error() != nullptr);
      CHECK(marking.first_error()->number == step + 1);
    }
  }
  Recording boastful = right;
  std::get<Finished>(boastful.events.back()).solution.proved_optimal = true;
  CHECK_FALSE(checked(project, boastful).correct());
  Recording cheaper = right;
  std::get<Finished>(cheaper.events.back()).solution.curve.front().value -= 1;
  CHECK_FALSE(checked(project, cheaper).correct());
}

TEST_CASE("a student may break the greedy rule's ties in any way") {
  int other_costs = 0;
  for (int seed = 0; seed < 150; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Project project(tied_problem(random));
    std::vector<Number> durations = normal_times(project);
    Worksheet named;
    Worksheet unnamed;
    for (auto sets = cheapest_by_trial(project, durations); !sets.empty();
         sets = cheapest_by_trial(project, durations)) {
      Entry step{.delta = "1"};
      for (const ArcIndex arc : sets[random.below(sets.size())].arcs) {
        durations[arc] -= 1;
        step.shorten.push_back(project.arc_name(arc));
      }
      named.answer =
          unnamed.answer = {.duration = earliest_times(project.network(), durations).back().str(),
                            .cost = direct_cost(project, durations).str()};
      step.cost = named.answer.cost;
      named.steps.push_back(step);
      unnamed.steps.push_back(unnamed.answer);
    }
    other_costs += direct_cost(project, solve(project, greedily()).durations) !=
                           direct_cost(project, durations)
                       ? 1
                       : 0;
    const MarkOptions options{.method = greedily().method};
    REQUIRE(mark(project, named, options).score() == 1);
    REQUIRE(mark(project, unnamed, options).correct());
    REQUIRE(mark(project, {.answer = named.answer}, options).correct());
    named.answer.cost = (direct_cost(project, durations) + 50).str();
    REQUIRE_FALSE(mark(project, named, options).correct());
  }
  CHECK(other_costs > 0);
}

}  // namespace cpmtrace::testing
