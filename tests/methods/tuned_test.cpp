
#include "cpmtrace/error.hpp"
#include "cpmtrace/solver.hpp"
#include "methods/flow/tuned/units.hpp"
#include "methods/kinds/certificate.hpp"
#include "model/costs.hpp"
#include "model/schedule.hpp"
#include "support/catch.hpp"
#include "support/problems.hpp"
#include "trace/replay.hpp"

namespace cpmtrace::testing {
namespace {

Solution by_textbook(const Project& project, const SolverOptions& options = {}) {
  return make_solver(project.kind(), options)->solve(project, nullptr);
}

// solve() takes the tuned solver when nobody listens.
struct Tuned : Solver {
  explicit Tuned(SolverOptions given) : options(std::move(given)) {}
  Solution solve(const Project& project, EventSink* sink) const override {
    return cpmtrace::solve(project, options, sink);
  }
  SolverOptions options;
};

Solution by_tuned(const Project& project, const SolverOptions& options = {}) {
  Solution solution = solve(project, options);
  const std::string fault = certificate_fault(project, solution).value_or("");
  CAPTURE(fault);
  REQUIRE(fault.empty());
  return solution;
}

void require_same_work(const Problem& problem) {
  const Project project(problem);
  for (const Method method : {Method::kobayashi, Method::jewell}) {
    for (const bool whole : {true, false}) {
      CAPTURE(method == Method::jewell, whole);
      const SolverOptions options{.method = method, .whole_curve = whole};
      const Solution expected = by_textbook(project, options);
      const Solution found = by_tuned(project, options);
      REQUIRE(found.duration == expected.duration);
      REQUIRE(found.curve == expected.curve);
      REQUIRE(found.whole_curve == expected.whole_curve);
      REQUIRE(found.last_slope == expected.last_slope);
      REQUIRE(found.marginal_time == expected.marginal_time);
      REQUIRE(found.flow.has_value() == expected.flow.has_value());
    }
  }
}

void require_same_cost(const Problem& problem) {
  const Project project(problem);
  const Solution expected = by_textbook(project);
  for (const bool whole : {true, false}) {
    CAPTURE(whole);
    const Solution found = by_tuned(project, {.whole_curve = whole});
    const Number cost = direct_cost(project, found.durations);
    REQUIRE(found.duration == expected.duration);
    REQUIRE(cost == direct_cost(project, expected.durations));
    // Without the curve, a least total cost is proved by a flow of the indirect cost's value.
    if (whole || goal_of(problem) != Goal::least_total_cost)
      REQUIRE(found.flow.value_or(Flow{}).value == expected.flow.value_or(Flow{}).value);
    REQUIRE((found.whole_curve || !whole));
    if (found.whole_curve) REQUIRE(found.curve == expected.curve);
    for (const CurvePoint& point : found.curve) {
      REQUIRE(point.value == value_at(expected.curve, point.duration));
    }
    REQUIRE(value_at(found.curve, found.duration) == cost);
    if (goal_of(problem) != Goal::least_total_cost) continue;
    const auto ranges = cheapest_durations(problem, found.curve);
    const auto expected_ranges = cheapest_durations(problem, expected.curve);
    REQUIRE(ranges.size() == expected_ranges.size());
    REQUIRE(ranges.front().shortest == expected_ranges.front().shortest);
  }
  if (goal_of(problem) != Goal::least_total_cost) return;
  const Solution found = by_tuned(project, {.whole_curve = false, .curve_from_normal = true});
  REQUIRE(found.curve.size() <= expected.curve.size());
  REQUIRE(std::equal(found.curve.rbegin(), found.curve.rend(), expected.curve.rbegin()));
  REQUIRE(found.curve.front().duration <= expected.duration);
  REQUIRE(found.whole_curve == (found.curve == expected.curve));
}

// The problem as drawn, and with its work on, beside and beyond the curve's points.
void require_same_for_any_work(Problem problem, Random& random) {
  require_same_work(problem);
  const Curve curve = by_tuned(Project(problem)).curve;
  const Number& work = curve[random.below(curve.size())].value;
  problem.work = random.one_in(2) ? work : work + Number(random.between(1, 40)) / 7;
  require_same_work(problem);
}

void require_same_for_any_goal(Problem problem, Random& random) {
  require_same_cost(problem);
  const Curve curve = by_tuned(Project(problem)).curve;
  const Number& duration = curve[random.below(curve.size())].duration;
  const int sevenths = random.one_in(2) ? 0 : random.between(-15, 15);
  const Number date = std::max<Number>(0, duration + Number(sevenths) / 7);
  problem.deadline = date;
  require_same_cost(problem);
  problem.deadline.reset();
  problem.due = date;
  problem.indirect_cost = random.between(0, 8);
  problem.penalty = random.between(0, 8);
  problem.bonus = random.between(0, 8);
  require_same_cost(problem);
}

void require_same(const Problem& problem, Kind kind, Random& random) {
  (kind == Kind::divisible ? require_same_for_any_work : require_same_for_any_goal)(problem,
                                                                                    random);
}

// Redraws the arrows by splitting and doubling arcs, with now and then a bridge across a split.
Problem series_parallel(Random& random, Kind kind) {
  Problem problem = random_problem(random, kind, 30);
  std::vector<std::pair<int, int>> arcs{{1, 2}};
  int events = 2;
  while (arcs.size() < problem.activities.size()) {
    const std::size_t arc = random.below(arcs.size());
    const auto [tail, head] = arcs[arc];
    if (random.one_in(8)) {
      const int a = ++events;
      const int b = ++events;
      arcs[arc] = {tail, a};
      arcs.insert(arcs.end(), {{tail, b}, {a, b}, {a, head}, {b, head}});
    } else {
      if (random.one_in(2)) arcs[arc].second = ++events;
      arcs.emplace_back(arcs[arc].second == head ? tail : events, head);
    }
  }
  for (std::size_t k = 0; k < problem.activities.size(); ++k) {
    problem.activities[k].after.clear();
    problem.activities[k].from = std::to_string(arcs[k].first);
    problem.activities[k].to = std::to_string(arcs[k].second);
  }
  return problem;
}

// Each activity follows some of the few before it in its strand. A cut through several strands lies
// in places far apart.
Problem long_table(Random& random, int count, int reach, int strands = 1) {
  Problem problem;
  for (int k = 0; k < count; ++k) {
    const int normal = random.between(1, 9);
    Activity activity{.id = "a" + std::to_string(k),
                      .duration = normal,
                      .crash_duration = random.between(normal / 2, normal),
                      .slope = Number(random.between(0, 12)) / random.between(1, 3)};
    for (int back = 1; back <= reach && back * strands <= k; ++back) {
      if (random.one_in(2) || (back == reach && activity.after.empty()))
        activity.after.push_back("a" + std::to_string(k - back * strands));
    }
    problem.activities.push_back(std::move(activity));
  }
  return problem;
}

Problem multiplied(Problem problem, const Number& time, const Number& cost) {
  for (Activity& activity : problem.activities) {
    activity.duration *= time;
    if (activity.crash_duration) *activity.crash_duration *= time;
    activity.slope *= cost;
  }
  if (problem.work) *problem.work *= time;
  return problem;
}

tuned::Width width_of(const Problem& problem) { return tuned::units_for(Project(problem)).width; }

// The greatest whole factor at which `stretched` still gives a problem of this width or narrower.
template <typename Stretch>
Number last_factor_within(tuned::Width width, const Stretch& stretched) {
  Number within = 1;
  Number step = Number(INT64_MAX) + 1;
  if (width == tuned::Width::bits256) step *= 8 * step * step * step;
  for (; step >= 1; step /= 2) {
    if (width_of(stretched(within + step)) <= width) within += step;
  }
  return within;
}

std::string outcome(const Project& project, const Solver& solver) {
  try {
    return solver.solve(project, nullptr).duration.str();
  } catch (const InputError& error) {
    return error.what();
  }
}

// Activity k runs from `from(k)` to the next event, and is the (k + 1)th cheapest to crash.
template <typename From>
Problem crashable(int count, const From& from) {
  Problem problem;
  for (int k = 0; k < count; ++k) {
    problem.activities.push_back({.id = std::to_string(k),
                                  .from = std::to_string(from(k)),
                                  .to = std::to_string(from(k) + 1),
                                  .duration = k + 2,
                                  .crash_duration = 1,
                                  .slope = k + 1});
  }
  return problem;
}

}  // namespace

TEST_CASE("the tuned solvers equal the textbook's on small networks") {
  for (const Kind kind : {Kind::divisible, Kind::time_cost}) {
    for (int seed = 0; seed < 2000; ++seed) {
      CAPTURE(kind == Kind::divisible, seed);
      Random random(seed);
      require_same(random_problem(random, kind, seed % 10 == 0 ? 40 : 14), kind, random);
    }
  }
}

TEST_CASE("the tuned solvers equal the textbook's on networks of up to 400 activities") {
  for (const Kind kind : {Kind::divisible, Kind::time_cost}) {
    for (int seed = 0; seed < 20; ++seed) {
      CAPTURE(kind == Kind::divisible, seed);
      Random random(seed);
      require_same(random_problem(random, kind, 400), kind, random);
    }
  }
}

TEST_CASE("detours find the textbook's curve in long and narrow tables") {
  for (int seed = 0; seed < 60; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Problem problem = long_table(random, random.between(40, 200), random.between(2, 5));
    require_same_for_any_goal(
        seed % 6 == 0 ? multiplied(problem, number("1e30"), number("1/7")) : problem, random);
  }
}

TEST_CASE("where cuts are not local, the sweep over the whole network takes over") {
  Random random(1);
  const Problem problem = long_table(random, 1200, 3, 2);
  const Project project(problem);
  REQUIRE(by_tuned(project).curve == by_textbook(project).curve);
}

TEST_CASE("durations on both sides of the due date can tie") {
  // The direct costs are 0 at 9, 1 at 8, 5 at 6 and 14 at 3.
  Problem problem = crashable(3, [](int k) { return k; });
  problem.due = 7;
  problem.bonus = 3;
  problem.penalty = 1;
  const Solution found = by_tuned(Project(problem), {.whole_curve = false});
  CHECK(found.duration == 9);
  const auto ranges = cheapest_durations(problem, found.curve);
  REQUIRE(ranges.size() == 2);
  CHECK(ranges.front().shortest == 3);
  CHECK(ranges.front().longest == 6);
  CHECK(ranges.back().shortest == 8);
}

TEST_CASE("merging arcs in series and in parallel changes no answer") {
  for (const Kind kind : {Kind::divisible, Kind::time_cost}) {
    for (int seed = 0; seed < 500; ++seed) {
      CAPTURE(kind == Kind::divisible, seed);
      Random random(seed);
      require_same(series_parallel(random, kind), kind, random);
    }
  }
}

TEST_CASE("answers are exact on both sides of each integer width's limit") {
  for (int seed = 0; seed < 60; ++seed) {
    Random random(seed);
    const Kind kind = seed % 3 == 0 ? Kind::divisible : Kind::time_cost;
    Problem problem = random_problem(random, kind, 20);
    // Something to multiply, whatever was drawn.
    problem.activities.push_back(problem.activities.back());
    Activity& added = problem.activities.back();
    added = {.id = "Z", .from = added.from, .to = added.to, .duration = 3};
    if (kind == Kind::time_cost) {
      added.crash_duration = 1;
      added.slope = 2;
    }
    // One more than a multiple of 12, so that no denominator cancels.
    const auto stretched = [&](const Number& factor) {
      const Number by = 12 * factor + 1;
      return seed % 3 == 2 ? multiplied(problem, 1, by) : multiplied(problem, by, 1);
    };
    for (const auto width : {tuned::Width::bits32, tuned::Width::bits64, tuned::Width::bits256}) {
      // Long flows have no limit.
      if (width == tuned::Width::bits256 && seed % 3 == 2) continue;
      CAPTURE(seed, width);
      const Number factor = last_factor_within(width, stretched);
      REQUIRE(width_of(stretched(factor)) == width);
      REQUIRE(width_of(stretched(factor + 1)) > width);
      require_same(stretched(factor), kind, random);
      require_same(stretched(factor + 1), kind, random);
    }
    require_same(stretched(number("1e90")), kind, random);
  }
}

TEST_CASE("denominators with no common scale of use fall back to exact fractions") {
  for (const Kind kind : {Kind::divisible, Kind::time_cost}) {
    for (int seed = 0; seed < 10; ++seed) {
      CAPTURE(kind == Kind::divisible, seed);
      Random random(seed);
      Problem problem = random_problem(random, kind, 6);
      problem.activities.push_back(problem.activities.back());
      problem.activities.back().id = "Z";
      problem.activities.back().divisible = false;
      problem.activities.back().duration += number("1e-80");
      REQUIRE(width_of(problem) == tuned::Width::fractions);
      require_same(problem, kind, random);
    }
  }
}

TEST_CASE("a numeric M is accepted and refused as in the textbook, in the same words") {
  int refusals = 0;
  for (int seed = 0; seed < 1000; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Project project(random_problem(random, Kind::divisible));
    const Number duration = by_tuned(project).duration;
    const Number near = duration + Number(random.between(-2, 2)) / 3;
    const SolverOptions options{.big_m = seed % 2 == 0 && near > 0 ? near : random.between(1, 30)};
    const std::string expected = outcome(project, *make_solver(Kind::divisible, options));
    REQUIRE(outcome(project, Tuned(options)) == expected);
    refusals += expected != duration.str() ? 1 : 0;
  }
  CHECK(refusals > 200);
  CHECK(refusals < 800);
}

TEST_CASE("a long chain or bundle takes two searches a breakpoint, on a single arc") {
  constexpr int kCount = 20000;
  std::size_t steps = 0;
  const SolverOptions options{.on_progress = [&](std::size_t done) { steps = done; }};
  const Solution chain = by_tuned(Project(crashable(kCount, [](int k) { return k; })), options);
  CHECK(chain.duration == kCount);
  CHECK(chain.curve.size() == kCount + 1);
  // Once for the curve, and once for the schedule.
  CHECK(steps >= kCount);
  CHECK(steps <= 2 * kCount + 2);
  const Solution bundle = by_tuned(Project(crashable(kCount, [](int /*k*/) { return 1; })));
  CHECK(bundle.duration == 1);
  CHECK(bundle.curve.size() == kCount + 1);
}

TEST_CASE("a listener gets the textbook's steps") {
  const Project project(worked_example());
  Recording recording;
  const Solution solution = solve(project, {}, &recording);
  CHECK(solution == by_textbook(project));
  CHECK(recording.solution() == solution);
}

}  // namespace cpmtrace::testing
