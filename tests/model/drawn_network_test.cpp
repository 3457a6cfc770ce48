#include "model/drawn_network.hpp"

#include <set>

#include "support/catch.hpp"
#include "support/linked_problems.hpp"
#include "support/problems.hpp"

namespace cpmtrace {
namespace {

using Pairs = std::set<std::pair<std::size_t, std::size_t>>;

Pairs closed(Pairs pairs, std::size_t count) {
  for (std::size_t via = 0; via < count; ++via) {
    for (std::size_t a = 0; a < count; ++a) {
      if (!pairs.contains({a, via})) continue;
      for (std::size_t b = 0; b < count; ++b) {
        if (pairs.contains({via, b})) pairs.emplace(a, b);
      }
    }
  }
  return pairs;
}

Pairs closure_of_table(const testing::LinkedProblem& made) {
  Pairs pairs;
  for (const testing::MadeLink& link : made.links) pairs.emplace(link.from, link.to);
  return closed(pairs, made.problem.activities.size());
}

// Nothing for a drawing with a cycle.
std::optional<Pairs> closure_of_drawing(const DrawnNetwork& drawing) {
  Pairs ways;
  for (const DrawnArrow& arrow : drawing.arrows) ways.emplace(arrow.tail, arrow.head);
  ways = closed(ways, drawing.events);
  Pairs pairs;
  for (const DrawnArrow& a : drawing.arrows) {
    if (ways.contains({a.tail, a.tail})) return std::nullopt;
    for (const DrawnArrow& b : drawing.arrows) {
      if (a.activity && b.activity && (a.head == b.tail || ways.contains({a.head, b.tail}))) {
        pairs.emplace(*a.activity, *b.activity);
      }
    }
  }
  return pairs;
}

// As a beginner draws: two events for each activity, and a dummy for each link.
DrawnNetwork with_a_dummy_for_each_link(const testing::LinkedProblem& made) {
  DrawnNetwork drawing{2 * made.problem.activities.size(), {}};
  for (std::size_t k = 0; 2 * k < drawing.events; ++k)
    drawing.arrows.push_back({2 * k, 2 * k + 1, k});
  for (const testing::MadeLink& link : made.links)
    drawing.arrows.push_back({2 * link.from + 1, 2 * link.to, {}});
  return drawing;
}

void disturb(DrawnNetwork& drawing, Random& random) {
  DrawnArrow& arrow = drawing.arrows[random.below(drawing.arrows.size())];
  const NodeIndex event = random.below(drawing.events);
  if (random.one_in(3)) {
    drawing.arrows.push_back({arrow.tail, event, {}});
  } else {
    (random.one_in(2) ? arrow.tail : arrow.head) = event;
  }
}

TEST_CASE("a drawn network is judged right exactly when its closure matches") {
  Random random(20);
  int right = 0;
  constexpr int kRounds = 600;
  for (int round = 0; round < kRounds; ++round) {
    CAPTURE(round);
    const auto made = testing::random_linked_problem(random, testing::LinkMix::plain, 7);
    const Project project(made.problem);
    DrawnNetwork drawing =
        random.one_in(2) ? drawing_of(project) : with_a_dummy_for_each_link(made);
    for (int slips = random.between(0, 2); slips > 0; --slips) disturb(drawing, random);
    const DrawingVerdict verdict = judge_drawing(project, drawing);
    const Pairs given = closure_of_table(made);
    const auto drawn = closure_of_drawing(drawing);
    REQUIRE(verdict.is_right() == (drawn == given));
    REQUIRE(verdict.cycle.empty() == drawn.has_value());
    for (const auto& [earlier, later] : verdict.lost) {
      REQUIRE(given.contains({earlier, later}));
      REQUIRE_FALSE(drawn.value().contains({earlier, later}));
    }
    for (const auto& [earlier, later] : verdict.added) {
      REQUIRE_FALSE(given.contains({earlier, later}));
      REQUIRE(drawn.value().contains({earlier, later}));
    }
    if (!verdict.is_right()) continue;
    ++right;
    remove_needless_dummies(drawing);
    REQUIRE(closure_of_drawing(drawing) == given);
  }
  CHECK(right > kRounds / 4);
  CHECK(right < kRounds * 3 / 4);
}

TEST_CASE("a drawing's faults are named") {
  const Project project(testing::activities("A:1 B:1 C:1<A D:1<A,B"));
  const auto judge = [&](std::vector<DrawnArrow> arrows) {
    return judge_drawing(project, {6, std::move(arrows)});
  };
  CHECK(judge({{0, 1, 0}, {0, 2, 1}, {1, 3, 2}, {2, 3, 3}}).lost ==
        std::vector<ActivityPair>{{0, 3}});
  CHECK(judge({{0, 1, 0}, {0, 1, 1}, {1, 3, 2}, {1, 3, 3}}).added ==
        std::vector<ActivityPair>{{1, 2}});
  CHECK(judge({{0, 1, 0}, {0, 2, 1}, {1, 3, 2}}).missing == std::vector<std::size_t>{3});
  CHECK(judge({{0, 1, 0}, {0, 2, 0}}).repeated == std::vector<std::size_t>{0});
  CHECK(judge({{0, 1, 0}, {0, 2, 1}, {1, 4, 2}, {2, 3, 3}, {1, 2, {}}, {4, 3, {}}})
            .needless_dummies == std::vector<std::size_t>{5});
}

TEST_CASE("a strict diagram keeps the precedences, has no twins, and has a reason for each dummy") {
  Random random(21);
  for (int round = 0; round < 200; ++round) {
    CAPTURE(round);
    auto made = testing::random_linked_problem(random, testing::LinkMix::plain, 12);
    made.problem.diagram = Diagram::strict_arrows;
    const Project project(made.problem);
    const DrawnNetwork drawing = drawing_of(project);
    REQUIRE(closure_of_drawing(drawing) == closure_of_table(made));
    const DrawingVerdict verdict = judge_drawing(project, drawing);
    REQUIRE(verdict.first_events == std::vector<NodeIndex>{0});
    REQUIRE(verdict.last_events == std::vector<NodeIndex>{drawing.events - 1});
    Pairs joined;
    for (std::size_t k = 0; k < drawing.arrows.size(); ++k) {
      const DrawnArrow& arrow = drawing.arrows[k];
      REQUIRE(arrow.tail < arrow.head);
      REQUIRE(joined.emplace(arrow.tail, arrow.head).second);
      if (arrow.activity) continue;
      const DummyRole role = role_of_dummy(drawing, k);
      REQUIRE((role.separates || (role.carries && role.prevents)));
    }
  }
}

}  // namespace
}  // namespace cpmtrace
