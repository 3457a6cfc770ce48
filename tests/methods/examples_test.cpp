#include "base/format.hpp"
#include "cpmtrace/solver.hpp"
#include "methods/kinds/certificate.hpp"
#include "model/costs.hpp"
#include "support/catch.hpp"
#include "support/problems.hpp"
#include "trace/replay.hpp"
#include "trace/vocabulary.hpp"

namespace cpmtrace::testing {
namespace {

// Each step as "name amount: event times".
struct StepLog : Replay {
  std::vector<std::string> lines;

  void on_step(const Step& step) override {
    if (const auto* sent = std::get_if<FlowSent>(&step.action)) {
      lines.push_back(
          fmt::format("{} {}: Q={}", name_of(sent->step), sent->amount, sent->flow_value));
    } else if (const auto* moved = std::get_if<TimesMoved>(&step.action)) {
      std::string line = fmt::format("{} {}:", name_of(moved->step), moved->delta);
      for (const Time& time : step.after.times) line += " " + time.str();
      lines.push_back(fmt::format("{} W={}", line, moved->objective));
    } else {
      lines.emplace_back("crashed");
    }
  }
};

std::vector<std::string> steps_of(const Problem& problem, const SolverOptions& options) {
  StepLog log;
  solve(Project(problem), options, &log);
  return log.lines;
}

Problem with_work(Problem problem, const char* work) {
  problem.work = number(work);
  return problem;
}

}  // namespace

TEST_CASE("the tie-breaks give these steps on the worked example") {
  CHECK(steps_of(worked_example(), {Method::jewell}) ==
        std::vector<std::string>{"shift 4: 0 4 4 9 9 W=13", "cover 1: Q=1",
                                 "shift 1: 0 4 5 9 9 W=14", "cover 1: Q=2", "cover 1: Q=3",
                                 "cover 1: Q=3", "reduce 1: Q=2", "stretch 4: 0 4 9 9 13 W=22",
                                 "stretch 3/2: 0 4 21/2 21/2 29/2 W=25"});
  CHECK(steps_of(worked_example(), {Method::kobayashi}) ==
        std::vector<std::string>{"augment 1: Q=1", "compress M: 0 0 M 2M 3M W=4M",
                                 "compress M: 0 0 M M 2M W=3M", "compress M-4: 0 0 M M M+4 W=2M+4",
                                 "augment 1: Q=2", "compress M-21/2: 0 0 21/2 21/2 29/2 W=25"});
  CHECK(steps_of(with_work(worked_example(), "3"), {Method::kobayashi}).back() == "crashed");
}

TEST_CASE("no work, work in float, work on a breakpoint and huge work") {
  struct Case {
    Problem problem;
    const char* duration;
    const char* marginal_time;
  };
  const Problem bent = arrows("1-2:* 1-2:* 1-3:* 2-3:* 2-3:2 1-2:3 1-4:6 3-4:*");
  const Case cases[] = {
      {with_work(worked_example(), "0"), "9", "0"},
      {with_work(worked_example(), "10"), "9", "0"},
      {with_work(worked_example(), "14"), "9", "1/2"},
      {with_work(worked_example(), "1000"), "502", "1/2"},
      {with_work(bent, "16"), "6", "1/3"},
      {with_work(arrows("1-2:*"), "0"), "0", "1"},
      {with_work(arrows("1-2:* 1-2:* 1-2:* 1-2:2 2-3:4"), "10"), "22/3", "1/3"},
      {with_work(arrows("1-2:5/2 1-3:* 2-3:0 2-4:* 3-4:7/3"), "19/2"), "43/6", "1/2"},
      {with_work(arrows("1-2:* 1-2:* 2-3:10000000000000000000"), "100000000000000000001"),
       "120000000000000000001/2", "1/2"}};
  for (const Case& example : cases) {
    for (const Method method : {Method::jewell, Method::kobayashi}) {
      Recording recording;
      const Solution solution = solve(Project(example.problem), {method}, &recording);
      CHECK(solution.duration.str() == example.duration);
      CHECK(solution.marginal_time.str() == example.marginal_time);
    }
  }
}

TEST_CASE("options that do not suit the problem are refused") {
  const Project divisible(worked_example());
  CHECK_THROWS_WITH(solve(divisible, {.big_m = 10}), Says("above T0 + U = 34"));
  CHECK_THROWS_WITH(solve(divisible, {.big_m = 1}), Says("too small"));
  CHECK_THROWS_WITH(solve(divisible, {.big_m = 0}), Says("not positive"));
  CHECK(solve(divisible, {.big_m = 15}).duration == number("29/2"));
  CHECK_THROWS_WITH(solve(divisible, {Method::jewell, 100}), Says("Kobayashi"));
  CHECK_THROWS_WITH(solve(Project(lengthen_again()), {Method::jewell}), Says("time-cost problem"));
}

TEST_CASE("the best duration may be the due date, between breakpoints, or a range") {
  Problem problem = activities("A:10,4,3");
  problem.due = number("13/2");
  problem.penalty = 5;
  CHECK(solve(Project(problem)).duration == number("13/2"));

  problem.penalty = 3;
  const Solution tied = solve(Project(problem));
  const auto ranges = cheapest_durations(problem, tied.curve);
  REQUIRE(ranges.size() == 1);
  CHECK(ranges[0].shortest == number("13/2"));
  CHECK(tied.duration == 10);
}

TEST_CASE("the certificate refuses what is infeasible or not optimal") {
  const auto fault = [](const Project& project, const auto& spoil) {
    Solution solution = solve(project);
    spoil(solution);
    return certificate_fault(project, solution).value_or("accepted");
  };
  const Project work(worked_example());
  CHECK_THAT(fault(work, [](Solution& s) { s.times.back() = s.duration += 1; }), Says("only 29/2"));
  CHECK_THAT(fault(work, [](Solution& s) { s.times.back() = s.duration -= 1; }), Says("apart"));
  CHECK_THAT(fault(work, [](Solution& s) { s.durations[1] -= 1; }), Says("add up to 24"));
  CHECK_THAT(fault(work, [](Solution& s) { s.flow.value().on_arcs[2] += 1; }), Says("conserved"));
  CHECK_THAT(fault(work, [](Solution& s) { s.flow.value().on_arcs[0] = 0; }), Says("below 1"));
  CHECK_THAT(fault(work, [](Solution& s) { s.flow.reset(); }), Says("path"));

  Problem problem = lengthen_again();
  problem.deadline = 8;
  CHECK_THAT(fault(Project(problem), [](Solution& s) { s.durations[2] = 1; }), Says("not 25"));

  problem.deadline = 11;
  const Solution too_long = solve(Project(problem));
  problem.deadline.reset();
  CHECK_THAT(fault(Project(problem), [&](Solution& s) { s = too_long; }),
             Says("path proves only 7"));
  problem.indirect_cost = 6;
  CHECK_THAT(fault(Project(problem), [&](Solution& s) { s = too_long; }), Says("lower total cost"));
}

}  // namespace cpmtrace::testing
