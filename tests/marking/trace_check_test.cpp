#include "api/trace_check.hpp"

#include <algorithm>
#include <functional>

#include "cpmtrace/solver.hpp"
#include "marking/script.hpp"
#include "methods/registry.hpp"
#include "support/catch.hpp"
#include "support/problems.hpp"
#include "trace/replay.hpp"
#include "trace/vocabulary.hpp"

namespace cpmtrace::testing {
namespace {

constexpr Method kMethods[] = {Method::critical_path, Method::fulkerson, Method::jewell,
                               Method::kobayashi};

// Shows every value of an event to the handlers, which may change it.
struct Walk {
  std::function<void(Number&)> number = [](Number& /*value*/) {};
  std::function<void(Time&)> time = [](Time& /*value*/) {};
  std::function<void(NodeIndex&)> node = [](NodeIndex& /*value*/) {};
  std::function<void(ArcIndex&)> arc = [](ArcIndex& /*value*/) {};
  std::function<void(Rule&)> rule = [](Rule& /*value*/) {};

  void changes(std::vector<Change>& list, bool of_nodes) const {
    for (Change& change : list) {
      (of_nodes ? node : arc)(change.index);
      time(change.value);
    }
  }
  void operator()(Crossing& crossing) const {
    if (crossing.arc != kReturnArc) arc(crossing.arc);
    rule(crossing.rule);
    if (crossing.room) number(*crossing.room);
  }
  void operator()(Started& event) const {
    std::for_each(event.times.begin(), event.times.end(), time);
    changes(event.durations, false);
    changes(event.y, false);
    if (!event.times.empty()) time(event.objective);
  }
  void operator()(PhaseBegan& /*event*/) const {}
  void operator()(SearchBegan& event) const {
    node(event.source);
    node(event.target);
    if (event.location) arc(*event.location);
  }
  void operator()(Labelled& event) const {
    node(event.node);
    (*this)(event.via);
  }
  void operator()(FlowSent& event) const {
    for (Crossing& crossing : event.path) (*this)(crossing);
    number(event.amount);
    changes(event.x, false);
    changes(event.y, false);
    number(event.flow_value);
  }
  void operator()(TimesMoved& event) const {
    std::for_each(event.labelled.begin(), event.labelled.end(), node);
    for (Candidate& candidate : event.candidates) {
      if (candidate.arc) arc(*candidate.arc);
      time(candidate.value);
    }
    changes(event.times, true);
    changes(event.durations, false);
    for (Time* value : {&event.delta, &event.duration, &event.objective}) time(*value);
  }
  void operator()(PathCrashed& event) const {
    std::for_each(event.path.begin(), event.path.end(), arc);
  }
  void operator()(EventTimed& event) const {
    node(event.node);
    for (Proposal& proposal : event.proposals) {
      arc(proposal.arc);
      number(proposal.time);
    }
    number(event.time);
  }
  void operator()(Finished& event) const {
    Solution& solution = event.solution;
    number(solution.duration);
    std::for_each(solution.times.begin(), solution.times.end(), number);
    std::for_each(solution.durations.begin(), solution.durations.end(), number);
    std::for_each(solution.path.begin(), solution.path.end(), arc);
    if (solution.flow) {
      number(solution.flow->value);
      std::for_each(solution.flow->on_arcs.begin(), solution.flow->on_arcs.end(), number);
    }
    for (CurvePoint& point : solution.curve) {
      number(point.duration);
      number(point.value);
    }
    if (!solution.curve.empty()) number(solution.marginal_time);
  }
};

Marking checked(const Project& project, const Recording& recording) {
  TraceCheck check;
  recording.play(project, check);
  return check.marking();
}

}  // namespace

TEST_CASE("a trace with other tie-breaks is confirmed") {
  for (const Method method : kMethods) {
    std::uint64_t cases = 0;
    std::uint64_t different = 0;
    for (std::uint64_t seed = 0; cases < kCases; ++seed) {
      Case given(method, seed);
      if (!given.project.in_arrow_form()) continue;
      // File order breaks the ties, so solve the rows backwards and renumber the arcs.
      Problem problem = given.project.problem();
      if (method == Method::fulkerson && seed % 2 == 0)
        problem.indirect_cost = given.random.between(1, 12);
      const Project project(problem);
      std::reverse(problem.activities.begin(), problem.activities.end());
      const std::size_t count = problem.activities.size();
      Recording own;
      Recording other;
      solve(project, {method, given.run.big_m}, &own);
      solve(Project(problem), {method, given.run.big_m}, &other);
      const Walk renumber{
          .arc = [count](ArcIndex& arc) { arc = arc < count ? count - 1 - arc : arc; }};
      for (Event& event : other.events) std::visit(renumber, event);
      Solution& solution = std::get<Finished>(other.events.back()).solution;
      const auto turn = [count](std::vector<Number>& values) {
        std::reverse(values.begin(), values.begin() + count);
      };
      turn(solution.durations);
      if (solution.flow) turn(solution.flow->on_arcs);
      for (Flow& flow : solution.other_bounds) turn(flow.on_arcs);
      CAPTURE(name_of(method), seed);
      CHECK(checked(project, own).correct());
      CHECK(checked(project, other).correct());
      different += own.events == other.events ? 0 : 1;
      ++cases;
    }
    CHECK(different > kCases / 4);
  }
}

TEST_CASE("a trace with only a part of the curve is confirmed") {
  for (std::uint64_t seed = 0; seed < 50; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    Problem problem = random_problem(random, Kind::time_cost);
    problem.deadline = random.between(5, 25);
    const Project project(problem);
    Recording recording;
    solve(project, {.whole_curve = false}, &recording);
    REQUIRE(checked(project, recording).correct());
  }
}

TEST_CASE("any altered value of a trace is caught at its step") {
  for (const Method method : kMethods) {
    for (std::uint64_t seed = 0; seed < 2 * kCases; ++seed) {
      Case given(method, seed);
      const std::size_t events = given.project.network().node_count();
      Recording recording;
      solve(given.project, {method, given.run.big_m}, &recording);
      std::vector<std::pair<std::size_t, std::function<void()>>> alterations;
      std::size_t step = 0;
      const auto add = [&](std::function<void()> alteration) {
        alterations.emplace_back(step, std::move(alteration));
      };
      const Walk walk{
          .number = [&](Number& value) { add([&value] { value += 1; }); },
          .time = [&](Time& value) { add([&value] { value += 1; }); },
          .node = [&](NodeIndex& node) { add([&node, events] { node = (node + 1) % events; }); },
          .rule =
              [&](Rule& rule) {
                add([&rule] { rule = static_cast<Rule>((static_cast<int>(rule) + 1) % 8); });
              }};
      for (Event& event : recording.events) {
        if (std::holds_alternative<Finished>(event)) step = SIZE_MAX;
        std::visit(walk, event);
        if (is_action(event) || std::holds_alternative<Started>(event)) ++step;
      }
      const auto& chosen = alterations[given.random.below(alterations.size())];
      chosen.second();
      const Marking marking = checked(given.project, recording);
      const MarkedStep* error = marking.first_error();
      CAPTURE(name_of(method), seed);
      CHECK((error == nullptr   ? SIZE_MAX - 1
             : error->is_answer ? SIZE_MAX
                                : error->number) == chosen.first);
    }
  }
}

}  // namespace cpmtrace::testing
