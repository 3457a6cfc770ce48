// Links become arrows in one of two ways. If every link is a fixed arc, each lag is drawn like an
// activity of its own, and events are shared as usual. Otherwise each activity has two events to
// itself, and each link is the finish-to-start arc that says the same at the given durations. Its
// length may be negative. Either way the longest paths give every early and late time.
#include <algorithm>
#include <map>

#include "model/arrow_diagram.hpp"
#include "model/network_builder.hpp"
#include "model/ordering.hpp"

namespace cpmtrace {
namespace {

Network numbered(std::size_t node_count, std::vector<Arc> arcs) {
  std::vector<std::string> names(node_count);
  for (NodeIndex node = 0; node < names.size(); ++node) names[node] = std::to_string(node + 1);
  return {std::move(names), std::move(arcs)};
}

BuiltNetwork with_shared_events(const Problem& problem, const Links& links) {
  const std::size_t count = problem.activities.size();
  Predecessors predecessors(count);
  std::vector<std::size_t> order;
  std::vector<Number> waits;
  // Equal waits after one activity, or after the start, are one arc.
  std::map<std::pair<std::vector<std::size_t>, Number>, std::size_t> known;
  const auto wait = [&](const std::vector<std::size_t>& after, const Number& length) {
    const auto [place, is_new] = known.try_emplace({after, length}, predecessors.size());
    if (is_new) {
      order.push_back(predecessors.size());
      predecessors.push_back(after);
      waits.push_back(length);
    }
    return place->second;
  };
  for (const std::size_t k : links.order()) {
    std::vector<std::size_t> list;
    for (const Link& link : links.into(k)) {
      list.push_back(link.is_plain() ? link.from : wait({link.from}, link.lag));
    }
    const Number& not_before = problem.activities[k].not_before;
    if (not_before.sign() > 0) list.push_back(wait({}, not_before));
    std::sort(list.begin(), list.end());
    predecessors[k] = std::move(list);
    order.push_back(k);
  }

  ArrowDiagram diagram = predecessors.size() <= kMostActivitiesDrawnCompactly
                             ? draw_compactly(predecessors, order)
                             : draw_quickly(predecessors);
  if (problem.diagram == Diagram::strict_arrows) make_strict(diagram, predecessors.size());
  renumber(diagram.arcs, order_topologically(diagram.node_count, diagram.arcs).nodes);
  std::sort(diagram.arcs.begin() + predecessors.size(), diagram.arcs.end(),
            [](const Arc& a, const Arc& b) {
              return std::pair(a.tail, a.head) < std::pair(b.tail, b.head);
            });
  if (!waits.empty()) waits.resize(diagram.arcs.size() - count);
  return {numbered(diagram.node_count, std::move(diagram.arcs)), std::move(waits)};
}

BuiltNetwork with_own_events(const Problem& problem, const Links& links) {
  const auto& activities = problem.activities;
  const NodeIndex last = 2 * activities.size() + 1;
  std::vector<Arc> arcs(activities.size());
  arcs.reserve(2 * activities.size() + links.all().size());
  NodeIndex next = 1;
  for (const std::size_t k : links.order()) {
    arcs[k] = {next, next + 1};
    next += 2;
  }
  std::vector<Number> waits;
  waits.reserve(arcs.capacity() - arcs.size());
  const auto add = [&](NodeIndex tail, NodeIndex head, Number length) {
    arcs.push_back({tail, head});
    waits.push_back(std::move(length));
  };
  // A start needs its own tie to time 0, and a finish to the end, unless a link implies it.
  std::vector<bool> held_by_successor(activities.size());
  for (std::size_t k = 0; k < activities.size(); ++k) {
    bool held = false;
    for (const Link& link : links.into(k)) {
      const Number& before = activities[link.from].duration;
      const Number offset = link.offset(before, activities[k].duration);
      Number gap = offset - before;
      held = held || offset.sign() >= 0;
      if ((gap + activities[k].duration).sign() >= 0) held_by_successor[link.from] = true;
      add(arcs[link.from].head, arcs[k].tail, std::move(gap));
    }
    if (!held || activities[k].not_before.sign() > 0)
      add(0, arcs[k].tail, activities[k].not_before);
  }
  for (std::size_t k = 0; k < activities.size(); ++k) {
    if (!held_by_successor[k]) add(arcs[k].head, last, 0);
  }
  return {numbered(last + 1, std::move(arcs)), std::move(waits)};
}

}  // namespace

BuiltNetwork network_from_links(const Problem& problem, const Links& links) {
  const bool has_lag = std::any_of(links.all().begin(), links.all().end(),
                                   [](const Link& link) { return !link.is_plain(); });
  // Nobody reads a large network, and among waits there are few events to share.
  const bool sharing_pays = !has_lag ||
                            problem.activities.size() <= kMostActivitiesDrawnCompactly ||
                            problem.diagram == Diagram::strict_arrows;
  return links.are_fixed_arcs() && sharing_pays ? with_shared_events(problem, links)
                                                : with_own_events(problem, links);
}

}  // namespace cpmtrace
