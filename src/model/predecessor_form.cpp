#include <algorithm>

#include "base/format.hpp"
#include "base/name_index.hpp"
#include "base/suggest.hpp"
#include "cpmtrace/error.hpp"
#include "model/arrow_diagram.hpp"
#include "model/network_builder.hpp"
#include "model/ordering.hpp"

namespace cpmtrace {
namespace {

Predecessors resolve_predecessors(const Problem& problem) {
  NameIndex ids(problem.activities.size());
  for (const Activity& activity : problem.activities) ids.insert(activity.id);
  Predecessors predecessors;
  predecessors.reserve(problem.activities.size());
  for (const Activity& activity : problem.activities) {
    auto& list = predecessors.emplace_back();
    for (const std::string& id : activity.after) {
      const auto position = ids.find(id);
      if (!position) {
        throw InputError(
            problem.source, activity.line,
            fmt::format("activity '{}' has the unknown predecessor '{}'; {}", activity.id, id,
                        suggestion(id, ids.names(), "add that activity or correct the id")));
      }
      list.push_back(*position);
    }
    std::sort(list.begin(), list.end());
    list.erase(std::unique(list.begin(), list.end()), list.end());
  }
  return predecessors;
}

std::vector<std::size_t> order_activities(const Problem& problem,
                                          const Predecessors& predecessors) {
  std::vector<Arc> links;
  for (std::size_t k = 0; k < predecessors.size(); ++k) {
    for (const std::size_t other : predecessors[k]) links.push_back({other, k});
  }
  Ordering ordering = order_topologically(predecessors.size(), links);
  if (ordering.cycle.empty()) return std::move(ordering.nodes);
  for (std::size_t& link : ordering.cycle) link = links[link].tail;
  refuse_cycle(problem, ordering.cycle);
}

}  // namespace

Network network_from_predecessors(const Problem& problem) {
  const Predecessors predecessors = resolve_predecessors(problem);
  const auto order = order_activities(problem, predecessors);
  ArrowDiagram diagram = predecessors.size() <= kMostActivitiesDrawnCompactly
                             ? draw_compactly(predecessors, order)
                             : draw_quickly(predecessors);
  renumber(diagram.arcs, order_topologically(diagram.node_count, diagram.arcs).nodes);
  std::sort(diagram.arcs.begin() + predecessors.size(), diagram.arcs.end(),
            [](const Arc& a, const Arc& b) {
              return std::pair(a.tail, a.head) < std::pair(b.tail, b.head);
            });
  std::vector<std::string> names(diagram.node_count);
  for (NodeIndex node = 0; node < names.size(); ++node) names[node] = std::to_string(node + 1);
  return {std::move(names), std::move(diagram.arcs)};
}

}  // namespace cpmtrace
