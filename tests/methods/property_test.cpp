#include "cpmtrace/solver.hpp"
#include "model/costs.hpp"
#include "model/schedule.hpp"
#include "support/catch.hpp"
#include "support/glpk_oracle.hpp"
#include "support/problems.hpp"
#include "trace/replay.hpp"

namespace cpmtrace::testing {
namespace {

// Counts the steps after which feasibility, conservation or complementary slackness fails. It sees
// only the events, so it also shows that they record every change.
class OptimalityWatch : public Replay {
 public:
  int faults = 0;
  int steps = 0;

 private:
  void on_step(const Step& step) override {
    ++steps;
    if (!holds(step)) ++faults;
  }

  bool holds(const Step& step) const {
    const State& state = step.after;
    const Network& network = project().network();
    std::vector<Number> surplus(network.node_count());
    surplus.front() = state.flow_value;
    surplus.back() = -state.flow_value;
    Time objective = run().method == Method::fulkerson ? normal_cost(project()) : 0;
    for (ArcIndex arc = 0; arc < network.arc_count(); ++arc) {
      if (!(run().method == Method::jewell ? jewell_holds(arc, step) : sweep_holds(arc, state))) {
        return false;
      }
      surplus[network.arc(arc).tail] -= state.x[arc];
      surplus[network.arc(arc).head] += state.x[arc];
      if (project().is_location(arc)) objective += state.durations[arc];
      objective += (project().normal_time(arc) - state.durations[arc]) * project().slope(arc);
    }
    return objective == state.objective && state.times.front() == 0 &&
           surplus == std::vector<Number>(surplus.size());
  }

  bool jewell_holds(ArcIndex arc, const Step& step) const {
    const Time span = step.after.span(project().network().arc(arc));
    const Time gap = span - project().normal_time(arc);
    const int low = project().is_location(arc) ? 1 : 0;
    const Number& x = step.after.x[arc];
    return gap >= 0 && x >= (step.phase == Phase::minimal_flow ? low : 0) &&
           (x <= low || gap == 0) && (low == 0 || step.after.durations[arc] == span);
  }

  bool sweep_holds(ArcIndex arc, const State& state) const {
    const Time span = state.span(project().network().arc(arc));
    const bool is_location = project().is_location(arc);
    const Time D = is_location ? Time::big_m() : project().normal_time(arc);
    const Number c = is_location ? 1 : project().slope(arc);
    const Number& d = project().crash_time(arc);
    const Number& x = state.x[arc];
    return span >= d && x >= 0 && (span <= D || x == 0) && (span >= D || x >= c) &&
           (span == d || x <= c) && state.y[arc] == std::max<Number>(0, c - x) &&
           state.durations[arc] == std::min(D, span);
  }
};

}  // namespace

TEST_CASE("Jewell and Kobayashi equal GLPK, and are optimal after every step") {
  int steps = 0;
  for (int seed = 0; seed < 1500; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Problem problem = random_problem(random, Kind::divisible, seed % 10 == 0 ? 40 : 14);
    const Project project(problem);
    OptimalityWatch watch;
    const Solution jewell = solve(project, {.method = Method::jewell}, &watch);
    const Solution kobayashi = solve(project, {.method = Method::kobayashi}, &watch);
    steps += watch.steps;
    REQUIRE(watch.faults == 0);
    REQUIRE(jewell.duration == lp_shortest_duration(problem));
    REQUIRE(kobayashi.duration == jewell.duration);
    REQUIRE(kobayashi.curve == jewell.curve);
    REQUIRE(kobayashi.last_slope == jewell.last_slope);
    REQUIRE(kobayashi.marginal_time == jewell.marginal_time);

    const Number later = jewell.curve.front().duration + Number(random.between(0, 40)) / 2;
    REQUIRE(value_at(jewell.curve, later, jewell.last_slope) == lp_most_work(problem, later));

    const Number enough = jewell.curve.front().duration + problem.work.value_or(0) + 1;
    Recording numeric;
    REQUIRE(solve(project, {.big_m = enough}, &numeric).duration == jewell.duration);
    REQUIRE(numeric.solution().curve == jewell.curve);

    Problem more = problem;
    const Number little = number("1/1000");
    more.work = problem.work.value_or(0) + little;
    REQUIRE(solve(Project(more)).duration == jewell.duration + little * jewell.marginal_time);
  }
  CHECK(steps > 10000);
}

TEST_CASE("the sweep equals GLPK at any deadline, and is optimal after every step") {
  for (int seed = 0; seed < 1200; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    Problem problem = random_problem(random, Kind::time_cost, seed % 10 == 0 ? 40 : 14);
    OptimalityWatch watch;
    const Solution shortest = solve(Project(problem), {}, &watch);
    REQUIRE(watch.faults == 0);
    REQUIRE(shortest.duration == lp_shortest_duration(problem));

    const Number deadline = shortest.duration + Number(random.between(0, 16)) / 2;
    problem.deadline = deadline;
    const Project project(problem);
    const Solution solution = solve(project, {}, &watch);
    const Number cost = direct_cost(project, solution.durations);
    REQUIRE(cost - normal_cost(project) == lp_least_extra_cost(problem, deadline));
    REQUIRE(solution.curve == shortest.curve);
    REQUIRE(value_at(solution.curve, deadline) == cost);

    const Schedule schedule(project, solution.durations);
    REQUIRE(schedule.duration() == solution.duration);
    for (ArcIndex arc = 0; arc < solution.durations.size(); ++arc) {
      if (schedule.duration(arc) < project.normal_time(arc)) REQUIRE(schedule.is_critical(arc));
    }
  }
}

TEST_CASE("the least total cost beats every other duration") {
  for (int seed = 0; seed < 1000; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    Problem problem = random_problem(random, Kind::time_cost);
    problem.indirect_cost = random.between(0, 8);
    problem.due = Number(random.between(0, 50)) / 2;
    problem.penalty = random.between(0, 8);
    problem.bonus = random.between(0, 8);
    const Project project(problem);
    const Solution solution = solve(project);
    const auto total_at = [&](const Number& duration) {
      return value_at(solution.curve, duration) + project_costs(problem, duration).sum();
    };
    Number least = total_at(solution.curve.front().duration);
    for (Number duration = solution.curve.front().duration;
         duration <= solution.curve.back().duration; duration += number("1/12")) {
      least = std::min(least, total_at(duration));
    }
    REQUIRE(total_at(solution.duration) == least);
  }
}

TEST_CASE("the critical path's length equals GLPK's") {
  for (int seed = 0; seed < 500; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Problem problem = random_problem(random, Kind::critical_path, 25);
    REQUIRE(solve(Project(problem)).duration == lp_shortest_duration(problem));
  }
}

}  // namespace cpmtrace::testing
