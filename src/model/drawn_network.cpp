#include "model/drawn_network.hpp"

#include <algorithm>
#include <bitset>
#include <map>
#include <utility>

#include "model/ordering.hpp"
#include "model/presentation.hpp"

namespace cpmtrace {
namespace {

using Predecessor = std::bitset<kMostActivitiesJudged>;
// By activity: those that come before it.
using Precedence = std::vector<Predecessor>;

Ordering order_of(const DrawnNetwork& drawing) {
  std::vector<Arc> arcs;
  arcs.reserve(drawing.arrows.size());
  for (const DrawnArrow& arrow : drawing.arrows) arcs.push_back({arrow.tail, arrow.head});
  return order_topologically(drawing.events, arcs);
}

struct Reach {
  Precedence all;
  Precedence immediate;  // With only dummies between.
};

// Nothing if there is a cycle.
std::optional<Reach> reach_of(const DrawnNetwork& drawing) {
  const Ordering ordering = order_of(drawing);
  if (!ordering.cycle.empty()) return std::nullopt;
  std::vector<std::vector<const DrawnArrow*>> leaving(drawing.events);
  for (const DrawnArrow& arrow : drawing.arrows) leaving[arrow.tail].push_back(&arrow);
  Precedence done(drawing.events);
  Precedence just_done(drawing.events);
  Reach reach{Precedence(kMostActivitiesJudged), Precedence(kMostActivitiesJudged)};
  for (const NodeIndex event : ordering.nodes) {
    for (const DrawnArrow* arrow : leaving[event]) {
      done[arrow->head] |= done[event];
      if (!arrow->activity) {
        just_done[arrow->head] |= just_done[event];
        continue;
      }
      const std::size_t activity = *arrow->activity;
      reach.all[activity] = done[event];
      reach.immediate[activity] = just_done[event];
      done[arrow->head].set(activity);
      just_done[arrow->head].set(activity);
    }
  }
  return reach;
}

Reach reach_of(const Links& links) {
  Reach reach{Precedence(kMostActivitiesJudged), Precedence(kMostActivitiesJudged)};
  for (const std::size_t activity : links.order()) {
    for (const Link& link : links.into(activity)) {
      reach.immediate[activity].set(link.from);
      (reach.all[activity] |= reach.all[link.from]).set(link.from);
    }
  }
  return reach;
}

// The immediate precedences of `one` that `other` lacks. If the two closures differ there is such a
// pair one way or the other, and every other difference follows from these.
std::vector<ActivityPair> only_in(const Reach& one, const Reach& other) {
  std::vector<ActivityPair> pairs;
  for (std::size_t later = 0; later < one.immediate.size(); ++later) {
    Predecessor lacking = one.immediate[later] & ~other.all[later];
    for (std::size_t earlier = 0; lacking.any(); ++earlier) {
      if (lacking[earlier]) pairs.push_back({earlier, later});
      lacking.reset(earlier);
    }
  }
  return pairs;
}

std::vector<ActivityPair> twins_in(const DrawnNetwork& drawing) {
  std::map<std::pair<NodeIndex, NodeIndex>, std::size_t> first_between;
  std::vector<ActivityPair> twins;
  for (const DrawnArrow& arrow : drawing.arrows) {
    if (!arrow.activity) continue;
    const auto [first, is_new] =
        first_between.try_emplace({arrow.tail, arrow.head}, *arrow.activity);
    if (!is_new) twins.push_back({first->second, *arrow.activity});
  }
  return twins;
}

DrawnNetwork with_dummy_removed(DrawnNetwork drawing, std::size_t dummy) {
  drawing.arrows.erase(drawing.arrows.begin() + dummy);
  return drawing;
}

DrawnNetwork with_ends_merged(const DrawnNetwork& drawing, std::size_t dummy) {
  const DrawnArrow gone = drawing.arrows[dummy];
  DrawnNetwork merged = with_dummy_removed(drawing, dummy);
  for (DrawnArrow& arrow : merged.arrows) {
    if (arrow.tail == gone.tail) arrow.tail = gone.head;
    if (arrow.head == gone.tail) arrow.head = gone.head;
  }
  return merged;
}

std::optional<ActivityPair> first_of(const std::vector<ActivityPair>& pairs) {
  return pairs.empty() ? std::nullopt : std::optional(pairs.front());
}

struct Trial {
  DummyRole role;
  std::optional<DrawnNetwork> without;  // If the dummy can go.
};

// A dummy goes by being rubbed out, if that leaves no loose end, or by its two events becoming one.
Trial try_without(const DrawnNetwork& drawing, const Reach& reach, std::size_t dummy) {
  Trial trial;
  DrawnNetwork removed = with_dummy_removed(drawing, dummy);
  if (const auto rest = reach_of(removed)) trial.role.carries = first_of(only_in(reach, *rest));
  const auto shares = [&](NodeIndex DrawnArrow::*end) {
    return std::any_of(removed.arrows.begin(), removed.arrows.end(), [&](const DrawnArrow& arrow) {
      return arrow.*end == drawing.arrows[dummy].*end;
    });
  };
  if (!trial.role.carries && shares(&DrawnArrow::tail) && shares(&DrawnArrow::head)) {
    return {{}, std::move(removed)};
  }
  DrawnNetwork merged = with_ends_merged(drawing, dummy);
  const auto joined = reach_of(merged);
  if (!joined) return trial;
  trial.role.prevents = first_of(only_in(*joined, reach));
  if (trial.role.prevents) return trial;
  const auto before = twins_in(drawing);
  const auto after = twins_in(merged);
  if (after.size() == before.size()) return {{}, std::move(merged)};
  trial.role.separates = *std::find_if(after.begin(), after.end(), [&](const ActivityPair& pair) {
    return std::find(before.begin(), before.end(), pair) == before.end();
  });
  return trial;
}

void find_loose_ends(const DrawnNetwork& drawing, DrawingVerdict& verdict) {
  std::vector<bool> is_left(drawing.events);
  std::vector<bool> is_entered(drawing.events);
  for (const DrawnArrow& arrow : drawing.arrows)
    is_left[arrow.tail] = is_entered[arrow.head] = true;
  for (NodeIndex event = 0; event < drawing.events; ++event) {
    if (is_left[event] == is_entered[event]) continue;
    (is_left[event] ? verdict.first_events : verdict.last_events).push_back(event);
  }
}

}  // namespace

DummyRole role_of_dummy(const DrawnNetwork& drawing, std::size_t arrow) {
  const auto reach = reach_of(drawing);
  return reach ? try_without(drawing, *reach, arrow).role : DummyRole{};
}

std::vector<std::size_t> remove_needless_dummies(DrawnNetwork& drawing) {
  std::vector<std::size_t> former(drawing.arrows.size());
  for (std::size_t k = 0; k < former.size(); ++k) former[k] = k;
  std::vector<std::size_t> removed;
  // One dummy's going can make another needless.
  for (bool again = true; std::exchange(again, false);) {
    auto reach = reach_of(drawing);
    for (std::size_t k = drawing.arrows.size(); reach && k-- > 0;) {
      if (drawing.arrows[k].activity) continue;
      auto simpler = try_without(drawing, *reach, k).without;
      if (!simpler) continue;
      drawing = std::move(*simpler);
      reach = reach_of(drawing);
      removed.push_back(former[k]);
      former.erase(former.begin() + k);
      again = true;
    }
  }
  std::sort(removed.begin(), removed.end());
  return removed;
}

DrawingVerdict judge_drawing(const Project& project, const DrawnNetwork& drawing) {
  DrawingVerdict verdict{.cycle = order_of(drawing).cycle};
  std::vector<std::size_t> times_drawn(project.problem().activities.size());
  for (const DrawnArrow& arrow : drawing.arrows) {
    if (arrow.activity) ++times_drawn[*arrow.activity];
  }
  for (std::size_t k = 0; k < times_drawn.size(); ++k) {
    if (times_drawn[k] == 0 && !is_only_a_link(project, k)) verdict.missing.push_back(k);
    if (times_drawn[k] > 1) verdict.repeated.push_back(k);
  }
  const auto drawn = verdict.repeated.empty() ? reach_of(drawing) : std::nullopt;
  if (!drawn) return verdict;

  const Reach given = reach_of(*links_of(project));
  verdict.lost = only_in(given, *drawn);
  // What an activity that is not drawn should wait for goes without saying.
  std::erase_if(verdict.lost, [&](const ActivityPair& pair) {
    return times_drawn[pair.first] == 0 || times_drawn[pair.second] == 0;
  });
  verdict.added = only_in(*drawn, given);
  verdict.twins = twins_in(drawing);
  find_loose_ends(drawing, verdict);
  if (verdict.is_right()) {
    DrawnNetwork simpler = drawing;
    verdict.needless_dummies = remove_needless_dummies(simpler);
  }
  return verdict;
}

std::vector<ActivityPair> reasons_for_dummy(const DrawnNetwork& drawing, std::size_t arrow) {
  const DrawnNetwork merged = with_ends_merged(drawing, arrow);
  const auto reach = reach_of(drawing);
  const auto rest = reach_of(with_dummy_removed(drawing, arrow));
  const auto joined = reach_of(merged);
  if (!reach || !rest || !joined) return {};
  std::vector<ActivityPair> pairs = only_in(*reach, *rest);
  const std::vector<ActivityPair> prevented = only_in(*joined, *reach);
  if (prevented.empty()) return twins_in(merged);
  pairs.insert(pairs.end(), prevented.begin(), prevented.end());
  return pairs;
}

DrawnNetwork drawing_of(const Project& project) {
  const Network& network = project.network();
  DrawnNetwork drawing{network.node_count(), {}};
  for (ArcIndex arc = 0; arc < network.arc_count(); ++arc) {
    DrawnArrow& arrow = drawing.arrows.emplace_back();
    arrow.tail = network.arc(arc).tail;
    arrow.head = network.arc(arc).head;
    if (!is_only_a_link(project, arc) || is_wait(project, arc)) arrow.activity = arc;
  }
  return drawing;
}

}  // namespace cpmtrace
