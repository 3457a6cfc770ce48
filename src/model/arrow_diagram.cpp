#include "model/arrow_diagram.hpp"

#include <algorithm>
#include <bitset>
#include <map>
#include <numeric>
#include <set>

#include "model/drawn_network.hpp"

namespace cpmtrace {
namespace {

using ActivitySet = std::bitset<kMostActivitiesDrawnCompactly>;

bool contains(const ActivitySet& whole, const ActivitySet& part) { return (part & ~whole).none(); }

// The earlier events from which dummies must lead to `node`, so that all of `needed` is done
// there. Its own activities bring `given`.
std::vector<NodeIndex> choose_dummies(const ActivitySet& needed, const ActivitySet& given,
                                      const std::vector<NodeIndex>& earlier,
                                      const std::vector<ActivitySet>& done) {
  std::vector<NodeIndex> usable;
  std::copy_if(earlier.begin(), earlier.end(), std::back_inserter(usable),
               [&](NodeIndex other) { return contains(needed, done[other]); });
  std::vector<NodeIndex> chosen;
  for (ActivitySet missing = needed & ~given; missing.any(); missing &= ~done[chosen.back()]) {
    chosen.push_back(*std::max_element(usable.begin(), usable.end(), [&](NodeIndex a, NodeIndex b) {
      return (done[a] & missing).count() < (done[b] & missing).count();
    }));
  }
  // Later choices may have made an early one needless.
  for (std::size_t k = chosen.size(); k-- > 0;) {
    ActivitySet without = given;
    for (const NodeIndex other : chosen) {
      if (other != chosen[k]) without |= done[other];
    }
    if (without == needed) chosen.erase(chosen.begin() + k);
  }
  return chosen;
}

}  // namespace

// An event is a set of finished activities. An activity starts at the set of all that precede it,
// and ends at the set which all of its successors have in common.
ArrowDiagram draw_compactly(const Predecessors& predecessors,
                            const std::vector<std::size_t>& order) {
  const std::size_t count = predecessors.size();
  const ActivitySet everything = ~ActivitySet() >> (kMostActivitiesDrawnCompactly - count);
  std::vector<ActivitySet> before(count);
  std::vector<ActivitySet> common(count, everything);
  for (const std::size_t activity : order) {
    for (const std::size_t other : predecessors[activity]) {
      (before[activity] |= before[other]).set(other);
    }
    for (const std::size_t other : predecessors[activity]) common[other] &= before[activity];
  }

  std::vector<ActivitySet> events;
  const auto event_of = [&](const ActivitySet& set) -> NodeIndex {
    const std::size_t position = std::find(events.begin(), events.end(), set) - events.begin();
    if (position == events.size()) events.push_back(set);
    return position;
  };
  ArrowDiagram diagram;
  for (std::size_t k = 0; k < count; ++k) {
    diagram.arcs.push_back({event_of(before[k]), event_of(common[k])});
  }
  diagram.node_count = events.size();

  std::vector<NodeIndex> by_size(events.size());
  std::iota(by_size.begin(), by_size.end(), 0);
  std::stable_sort(by_size.begin(), by_size.end(),
                   [&](NodeIndex a, NodeIndex b) { return events[a].count() < events[b].count(); });
  std::vector<ActivitySet> done(events.size());
  std::vector<NodeIndex> earlier;
  for (const NodeIndex node : by_size) {
    bool starts_something = events[node] == everything;
    for (std::size_t k = 0; k < count; ++k) {
      if (diagram.arcs[k].head == node) (done[node] |= before[k]).set(k);
      starts_something = starts_something || diagram.arcs[k].tail == node;
    }
    if (starts_something) {
      for (const NodeIndex tail : choose_dummies(events[node], done[node], earlier, done)) {
        diagram.arcs.push_back({tail, node});
      }
      done[node] = events[node];
    }
    earlier.push_back(node);
  }
  return diagram;
}

ArrowDiagram draw_quickly(const Predecessors& predecessors) {
  const std::size_t count = predecessors.size();
  ArrowDiagram diagram{0, std::vector<Arc>(count)};

  // Activities with the same predecessors start together.
  std::map<std::vector<std::size_t>, NodeIndex> starts;
  std::vector<std::size_t> awaited_at;
  std::vector<std::vector<NodeIndex>> feeds(count);
  for (std::size_t k = 0; k < count; ++k) {
    const auto [start, is_new] = starts.try_emplace(predecessors[k], starts.size());
    diagram.arcs[k].tail = start->second;
    if (!is_new) continue;
    awaited_at.push_back(predecessors[k].size());
    for (const std::size_t other : predecessors[k]) feeds[other].push_back(start->second);
  }
  diagram.node_count = starts.size();

  // Activities that feed the same starts end together: at one of those, if nothing else feeds it.
  std::map<std::vector<NodeIndex>, std::vector<std::size_t>> groups;
  for (std::size_t k = 0; k < count; ++k) groups[std::move(feeds[k])].push_back(k);
  for (const auto& [fed, members] : groups) {
    const std::size_t size = members.size();
    const auto shared = std::find_if(fed.begin(), fed.end(), [&, &fed = fed](NodeIndex start) {
      return fed.size() == 1 || awaited_at[start] == size;
    });
    const NodeIndex end = shared == fed.end() ? diagram.node_count++ : *shared;
    for (const std::size_t member : members) diagram.arcs[member].head = end;
    for (const NodeIndex start : fed) {
      if (start != end) diagram.arcs.push_back({end, start});
    }
  }
  return diagram;
}

void make_strict(ArrowDiagram& diagram, std::size_t activities) {
  std::set<std::pair<NodeIndex, NodeIndex>> joined;
  for (std::size_t k = 0; k < activities; ++k) {
    const Arc arc = diagram.arcs[k];
    if (joined.emplace(arc.tail, arc.head).second) continue;
    diagram.arcs[k].head = diagram.node_count;
    diagram.arcs.push_back({diagram.node_count++, arc.head});
  }
  // A dummy beside an activity says nothing that the activity does not.
  const auto says_nothing = [&](const Arc& arc) { return joined.contains({arc.tail, arc.head}); };
  diagram.arcs.erase(
      std::remove_if(diagram.arcs.begin() + activities, diagram.arcs.end(), says_nothing),
      diagram.arcs.end());
  if (diagram.arcs.size() > kMostActivitiesJudged) return;

  DrawnNetwork drawing{diagram.node_count, {}};
  for (std::size_t k = 0; k < diagram.arcs.size(); ++k) {
    drawing.arrows.push_back({diagram.arcs[k].tail, diagram.arcs[k].head,
                              k < activities ? std::optional(k) : std::nullopt});
  }
  remove_needless_dummies(drawing);
  std::map<NodeIndex, NodeIndex> kept;
  const auto keep = [&kept](NodeIndex node) {
    return kept.emplace(node, kept.size()).first->second;
  };
  diagram.arcs.clear();
  for (const DrawnArrow& arrow : drawing.arrows) {
    diagram.arcs.push_back({keep(arrow.tail), keep(arrow.head)});
  }
  diagram.node_count = kept.size();
}

}  // namespace cpmtrace
