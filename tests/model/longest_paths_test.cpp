#include "model/longest_paths.hpp"

#include <functional>
#include <set>

#include "support/catch.hpp"
#include "support/linked_problems.hpp"
#include "support/problems.hpp"

namespace cpmtrace {
namespace {

// Walks every path of a problem without lags.
std::multiset<Number, std::greater<>> every_length(const testing::LinkedProblem& made) {
  const auto& activities = made.problem.activities;
  std::vector<std::set<std::size_t>> next(activities.size());
  for (const testing::MadeLink& link : made.links) next[link.from].insert(link.to);
  std::multiset<Number, std::greater<>> lengths;
  const std::function<void(std::size_t, Number)> walk = [&](std::size_t k, Number length) {
    length += activities[k].duration;
    if (next[k].empty()) lengths.insert(length);
    for (const std::size_t other : next[k]) walk(other, length);
  };
  for (std::size_t k = 0; k < activities.size(); ++k) {
    if (activities[k].after.empty()) walk(k, 0);
  }
  return lengths;
}

TEST_CASE("the longest paths are those that a full search finds") {
  Random random(18);
  for (int round = 0; round < 300; ++round) {
    CAPTURE(round);
    const auto made = testing::random_linked_problem(random, testing::LinkMix::plain, 12);
    const Project project(made.problem);
    const auto all = every_length(made);
    const std::size_t most = random.between(1, 30);
    const LongestPaths paths = longest_paths(project, normal_times(project), most);
    REQUIRE(paths.count == all.size());
    REQUIRE(paths.longest.size() == std::min(most, all.size()));
    std::set<std::vector<ArcIndex>> different;
    auto expected = all.begin();
    for (const PathWithLength& path : paths.longest) {
      Number sum;
      for (const ArcIndex arc : path.arcs) sum += project.normal_time(arc);
      REQUIRE(path.length == *expected++);
      REQUIRE(path.length == sum);
      REQUIRE(different.insert(path.arcs).second);
    }
  }
}

TEST_CASE("with lags, the longest path through an activity falls short by its total float") {
  Random random(19);
  for (int round = 0; round < 300; ++round) {
    CAPTURE(round);
    const Project project(testing::random_linked_problem(random, testing::LinkMix::all, 8).problem);
    const Schedule schedule(project, normal_times(project));
    std::set<ArcIndex> seen;
    for (const PathWithLength& path : longest_paths(project, normal_times(project), 1000).longest) {
      for (const ArcIndex arc : path.arcs) {
        if (seen.insert(arc).second)
          REQUIRE(schedule.duration() - path.length == schedule.total_float(arc));
      }
    }
    REQUIRE(seen.size() == project.problem().activities.size());
  }
}

TEST_CASE("the longest of 10^30 paths are found without walking the others") {
  Problem problem;
  for (int stage = 0; stage < 30; ++stage) {
    for (int way = 0; way < 10; ++way) {
      problem.activities.push_back(
          {.from = std::to_string(stage), .to = std::to_string(stage + 1), .duration = way});
    }
  }
  const Project project(problem);
  const LongestPaths paths = longest_paths(project, normal_times(project), 32);
  CHECK(paths.count == testing::number("1e30"));
  CHECK(paths.longest[0].length == 270);
  CHECK(paths.longest[30].length == 269);
  CHECK(paths.longest[31].length == 268);
}

}  // namespace
}  // namespace cpmtrace
