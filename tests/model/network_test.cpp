#include <set>

#include "base/format.hpp"
#include "model/critical_paths.hpp"
#include "support/catch.hpp"
#include "support/problems.hpp"

namespace cpmtrace::testing {
namespace {

std::string drawing(const Problem& problem) {
  const Project project(problem);
  const Network& network = project.network();
  std::vector<std::string> arcs;
  for (ArcIndex arc = 0; arc < network.arc_count(); ++arc) {
    arcs.push_back(fmt::format("{}:{}-{}", project.arc_name(arc),
                               network.node_name(network.arc(arc).tail),
                               network.node_name(network.arc(arc).head)));
  }
  return join(arcs, " ");
}

// Activity k may follow only those before it.
Problem random_precedences(Random& random, int count) {
  Problem problem;
  for (int k = 0; k < count; ++k) {
    Activity activity{.id = std::to_string(k)};
    for (int links = k == 0 ? 0 : random.between(0, 3); links > 0; --links) {
      activity.after.push_back(std::to_string(random.between(std::max(0, k - 8), k - 1)));
    }
    problem.activities.push_back(std::move(activity));
  }
  return problem;
}

bool keeps_precedences(const Problem& problem) {
  const Project project(problem);
  const Network& network = project.network();
  std::vector<std::set<ArcIndex>> drawn(network.node_count());
  for (NodeIndex node = 0; node < drawn.size(); ++node) {
    if (network.arcs_into(node).empty() != (node == network.first())) return false;
    if (network.arcs_from(node).empty() != (node == network.last())) return false;
    for (const ArcIndex arc : network.arcs_into(node)) {
      const auto& earlier = drawn[network.arc(arc).tail];
      drawn[node].insert(earlier.begin(), earlier.end());
      if (!project.is_dummy(arc)) drawn[node].insert(arc);
    }
  }
  std::vector<std::set<ArcIndex>> given(problem.activities.size());
  for (ArcIndex arc = 0; arc < given.size(); ++arc) {
    for (const std::string& id : problem.activities[arc].after) {
      const ArcIndex other = std::stoul(id);
      given[arc].insert(given[other].begin(), given[other].end());
      given[arc].insert(other);
    }
    if (given[arc] != drawn[network.arc(arc).tail]) return false;
  }
  return true;
}

Schedule normal_schedule(const Project& project) { return {project, normal_times(project)}; }

}  // namespace

// Stored worksheets name these events, so the drawings must never change.
TEST_CASE("predecessors become the network that a textbook would draw") {
  CHECK(drawing(lengthen_again()) == "A:1-3 B:1-2 C:2-3 D:2-4 E:3-4");
  CHECK(drawing(activities("A:1 B:1 C:1<A,B D:1<B")) == "A:1-3 B:1-2 C:3-4 D:2-4 d1:2-3");
  CHECK(drawing(activities("A:1 B:1<A C:1<A,B")) == "A:1-2 B:2-3 C:3-4");
  CHECK(drawing(activities("A:1 d1:1 C:1<A,d1 D:1<d1")) == "A:1-3 d1:1-2 C:3-4 D:2-4 d2:2-3");
}

TEST_CASE("the network has exactly the given precedences") {
  for (int seed = 0; seed < 600; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const int count = seed < 2 ? 512 + seed : random.between(1, 24);
    REQUIRE(keeps_precedences(random_precedences(random, count)));
  }
}

TEST_CASE("arrow form takes any names, any order, parallel arcs and several ends") {
  CHECK(drawing(arrows("b-c:1 a-b:1 a-b:2")) == "b-c:b-c a-b:a-b a-b#2:a-b");
  CHECK(drawing(arrows("start-x:1 y-x:1 y-z:1")) ==
        "start-x:start-x y-x:y-x y-z:y-z d1:start'-y d2:start'-start d3:x-end d4:z-end");
}

TEST_CASE("faults are refused with their line") {
  const std::pair<Problem, const char*> cases[] = {
      {activities("X:1 Dig:1<Roof Walls:2<Dig Roof:3<Walls"),
       "line 2: these activities form a cycle: Dig -> Walls -> Roof -> Dig"},
      {arrows("1-2:1 2-3:1 3-2:1"), "line 2: these activities form a cycle: 2-3 -> 3-2 -> 2-3"},
      {arrows("1-1:1"), "'from' and 'to' must differ"},
      {activities("A:1<A"), "'A' waits for itself"},
      {activities("Dig:1 B:1 Dig:2"), "line 3: activity 'Dig' is repeated (first on line 1)"},
      {activities("Dig:1 B:1<Digg"), "unknown predecessor 'Digg'; did you mean 'Dig'?"},
      {activities("A:-2"), "'A' has a negative duration (-2)"},
      {activities("A:2,3,1"), "crash_duration (3) longer than its duration (2)"},
      {activities("A:*"), "add 'work: U'"},
      {activities("A:* B:2,1,1"), "keep one of the two"},
      {Problem{}, "no activities"}};
  for (const auto& [problem, message] : cases) CHECK_THROWS_WITH(Project(problem), Says(message));
}

TEST_CASE("dummies do not distort free float") {
  // A ends at an event from which only dummies leave.
  const Project added(activities("A:1 B:5 C:4 D:1<A,B E:1<A,C"));
  CHECK(normal_schedule(added).free_float(0) == 3);
  const Project drawn(arrows("1-2:1 1-3:5 1-4:4 2-3:0 2-4:0 3-5:1 4-5:1"));
  CHECK(normal_schedule(drawn).free_float(0) == 3);
  const Project loose_end(arrows("1-2:1 1-3:5"));
  CHECK(normal_schedule(loose_end).free_float(0) == 4);
}

TEST_CASE("critical paths are counted, not enumerated") {
  std::string diamonds;
  for (int k = 0; k < 100; ++k) diamonds += fmt::format("{0}-{1}:1 {0}-{1}:1 ", k, k + 1);
  const Project project(arrows(diamonds));
  const CriticalPaths paths = critical_paths(normal_schedule(project), 3);
  CHECK(paths.count == number("1267650600228229401496703205376"));
  CHECK(paths.first.size() == 3);
}

TEST_CASE("a link between two critical activities need not be critical") {
  const Project project(activities("A:1 B:5<A C:5 D:1<A,C"));
  const CriticalPaths paths = critical_paths(normal_schedule(project), 5);
  CHECK(paths.first == std::vector<std::vector<ArcIndex>>{{0, 1}, {2, 3}});
}

TEST_CASE("two routes of dummies between the same activities are one path") {
  const Project project(activities("A:5 B:1 C:1 P:0<A,B Q:0<A,C R:1<A,B,C S:1<B T:1<C"));
  CHECK(critical_paths(normal_schedule(project), 5).count == 1);
}

}  // namespace cpmtrace::testing
