#include <cmath>
#include <functional>

#include "cpmtrace/algorithm.hpp"
#include "methods/pert/findings.hpp"
#include "methods/pert/sampler.hpp"
#include "model/estimates.hpp"
#include "model/schedule.hpp"
#include "support/catch.hpp"
#include "support/linked_problems.hpp"

namespace cpmtrace::pert {
namespace {

double real(const Number& value) { return std::stod(value.decimal(30)); }
Number exact(const char* text) { return Number::parse(text).value(); }

Activity estimated(std::string id, std::vector<std::string> after, std::vector<Number> times) {
  Activity activity{.id = std::move(id), .after = std::move(after), .duration = mean_of(times)};
  activity.estimates = std::move(times);
  return activity;
}

Simulation simulated(std::vector<Activity> activities, const Number& deadline,
                     const char* distribution, int runs = 20'000, int seed = 1) {
  const Project project({.activities = std::move(activities), .deadline = deadline});
  const SolverOptions options{.method = method_named("pert"),
                              .parameters = {{"runs", std::to_string(runs)},
                                             {"seed", std::to_string(seed)},
                                             {"distribution", distribution}}};
  return findings_in(solve(project, options)).simulation.value();
}

// In standard errors.
double miss(const Simulation& found, const Number& count, double chance) {
  return std::abs(real(found.share(count)) - chance) / real(found.standard_error(count));
}

TEST_CASE("the normal function agrees with the C library's") {
  for (int tenths = -120; tenths <= 120; tenths += 3) {
    CAPTURE(tenths);
    CHECK(std::abs(real(normal_below(Number(tenths) / 10)) -
                   std::erfc(-tenths / std::sqrt(200.0)) / 2) < 1e-15);
  }
}

TEST_CASE("the normal function and its inverse hold far beyond a double") {
  // Both are from mpmath.
  CHECK(normal_below(1).decimal(30) == "0.841344746068542948585232545632");
  CHECK(normal_quantile(exact("0.95")).decimal(30) == "1.644853626951472714863848907992");
  for (const char* chance : {"1e-12", "0.001", "0.3", "0.5", "0.999999999999"})
    CHECK(rounded(normal_below(normal_quantile(exact(chance))), 35) == exact(chance));
}

TEST_CASE("a rational root is exact") { CHECK(square_root(Number(25) / 9) == Number(5) / 3); }

TEST_CASE("beta draws have the moments of their shapes, at each fineness of the cells") {
  constexpr std::int64_t kRange = 1 << 30;
  std::vector<std::int64_t> draws(20'000);
  Random random(5);
  for (const int columns : {8, 32, 128}) {
    for (const double mode : {0.0, 0.03, 0.4, 1.0}) {
      Sampler(Distribution::beta, mode, columns).draw(random, 0, kRange, draws);
      const auto moment = [&](int power) {
        double product = 1;
        for (int k = 0; k < power; ++k) product *= (1 + 4 * mode + k) / (6 + k);
        return product;
      };
      for (const int power : {1, 2, 4}) {
        double sum = 0;
        for (const std::int64_t draw : draws)
          sum += std::pow(static_cast<double>(draw) / kRange, power);
        const double error =
            std::sqrt((moment(2 * power) - moment(power) * moment(power)) / 20'000);
        CAPTURE(columns, mode, power);
        CHECK(std::abs(sum / 20'000 - moment(power)) < 4 * error);
      }
    }
  }
}

TEST_CASE("the simulation meets known chances within its error") {
  const Activity a = estimated("A", {}, {0, 5, 10});
  struct Case {
    const char* what;
    std::vector<Activity> activities;
    Number deadline;
    const char* distribution;
    double chance;
  };
  const Case cases[] = {
      {"side by side", {a, estimated("B", {}, {0, 5, 10})}, 6, "uniform", 0.36},
      {"in a row", {a, estimated("B", {"A"}, {0, 5, 10})}, 6, "uniform", 0.18},
      {"start to start", {a, estimated("B", {"A SS+2"}, {0, 5, 10})}, 6, "uniform", 0.6 * 0.4},
      {"finish to finish", {a, estimated("B", {"A FF+2"}, {0, 5, 10})}, 6, "uniform", 0.4 * 0.6},
      // C ends at max(10 - B, 0) + 20, so a longer B ends the project sooner.
      {"backwards",
       {estimated("A", {}, {10, 10, 10}), estimated("B", {"A FF"}, {0, 5, 10}),
        estimated("C", {"B SS"}, {20, 20, 20})},
       23,
       "uniform",
       0.3},
      {"a triangle", {estimated("A", {}, {0, 2, 10})}, 6, "triangular", 1 - 16.0 / 80},
      {"beta(1, 5)", {estimated("A", {}, {0, 0, 10})}, 2, "beta", 1 - std::pow(0.8, 5)},
      {"beta(3, 3)",
       {a},
       3,
       "beta",
       10 * std::pow(0.3, 3) - 15 * std::pow(0.3, 4) + 6 * std::pow(0.3, 5)}};
  for (const Case& known : cases) {
    const Simulation found = simulated(known.activities, known.deadline, known.distribution);
    CAPTURE(known.what);
    CHECK(miss(found, found.by_deadline, known.chance) < 3.5);
  }
}

TEST_CASE("the simulation finds percentiles and how often each activity is critical") {
  const Simulation found =
      simulated({estimated("A", {}, {0, 5, 10}), estimated("B", {}, {3, 3, 3})}, 6, "uniform");
  CHECK(miss(found, found.critical[1], 0.3) < 3.5);
  CHECK(found.critical[0] + found.critical[1] == 20'000);
  CHECK(found.percentiles.front() == 3);
  CHECK(std::abs(real(found.percentiles[3]) - 5) < 0.12);
  CHECK(std::abs(real(found.mean) - 5.45) < 0.06);
}

TEST_CASE("the stated interval holds the true chance about 95 times in 100") {
  int held = 0;
  for (int seed = 0; seed < 200; ++seed) {
    const Simulation found = simulated(
        {estimated("A", {}, {0, 5, 10}), estimated("B", {}, {0, 5, 10})}, 6, "uniform", 300, seed);
    const auto [low, high] = found.interval(found.by_deadline);
    held += low < exact("0.36") && exact("0.36") < high ? 1 : 0;
  }
  CHECK(held >= 180);
  CHECK(held <= 198);
}

TEST_CASE("a mean and a variance are drawn with that mean and variance") {
  Activity activity{.id = "A", .duration = 20};
  activity.variance = 4;
  for (const char* distribution : {"beta", "triangular", "uniform"}) {
    const Simulation found = simulated({activity}, 20, distribution);
    CHECK(std::abs(real(found.mean) - 20) < 0.05);
    CHECK(std::abs(real(found.deviation) - 2) < 0.04);
  }
}

TEST_CASE("certain times add up exactly in a simulation") {
  const Number tenth = exact("0.1");
  const Number third = Number(1) / 3;
  const Simulation found = simulated(
      {estimated("A", {}, {tenth, tenth, tenth}), estimated("B", {"A"}, {third, third, third}),
       estimated("C", {}, {tenth + third, tenth + third, tenth + third})},
      tenth + third, "beta", 10);
  CHECK(found.by_deadline == 10);
  CHECK(found.critical == std::vector<Number>{10, 10, 10});
}

// solve() holds the variance to a certificate that finds it in another way.
TEST_CASE("on any links, PERT and a run without spread agree with the two passes") {
  Random random(17);
  for (int trial = 0; trial < 150; ++trial) {
    Problem problem = testing::random_linked_problem(
                          random, trial % 3 == 0 ? testing::LinkMix::plain : testing::LinkMix::all)
                          .problem;
    for (Activity& activity : problem.activities) {
      activity.crash_duration.reset();
      activity.slope = 0;
      activity.variance = 0;
    }
    const Project certain(problem);
    const Schedule schedule(certain, normal_times(certain));
    const SolverOptions options{.method = method_named("pert"), .parameters = {{"runs", "1"}}};
    const Simulation found = findings_in(solve(certain, options)).simulation.value();
    CAPTURE(trial);
    CHECK(found.longest == schedule.duration());
    for (ArcIndex arc = 0; arc < problem.activities.size(); ++arc)
      CHECK((found.critical[arc] == 1) == schedule.is_critical(arc));
    for (Activity& activity : problem.activities) activity.variance = random.between(0, 9);
    CHECK(solve(Project(problem), {method_named("pert")}).duration == schedule.duration());
  }
}

}  // namespace
}  // namespace cpmtrace::pert
