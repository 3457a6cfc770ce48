#include <algorithm>
#include <numeric>

#include "base/format.hpp"
#include "base/name_index.hpp"
#include "cpmtrace/error.hpp"
#include "model/network_builder.hpp"
#include "model/ordering.hpp"

namespace cpmtrace {
namespace {

// Shorter names first, so that 9 comes before 10.
bool sorts_before(std::string_view left, std::string_view right) {
  return left.size() != right.size() ? left.size() < right.size() : left < right;
}

std::string unused_name(std::string name, const NameIndex& events) {
  while (events.find(name)) name += '\'';
  return name;
}

std::vector<NodeIndex> nodes_without(NodeIndex Arc::*end, std::size_t node_count,
                                     const std::vector<Arc>& arcs) {
  std::vector<bool> has(node_count);
  for (const Arc& arc : arcs) has[arc.*end] = true;
  std::vector<NodeIndex> nodes;
  for (NodeIndex node = 0; node < node_count; ++node) {
    if (!has[node]) nodes.push_back(node);
  }
  return nodes;
}

// An activity with a `not_before` starts at an event of its own, which a wait joins to the first.
// Gives the dummies' lengths, or nothing if no activity waits.
std::vector<Number> add_waits(const Problem& problem, const NameIndex& events, NodeIndex first,
                              std::vector<std::string>& names, std::vector<Arc>& arcs) {
  const std::size_t count = problem.activities.size();
  std::vector<Number> waits;
  for (ArcIndex arc = 0; arc < count; ++arc) {
    const Activity& activity = problem.activities[arc];
    if (activity.not_before.sign() == 0) continue;
    const NodeIndex own = names.size();
    names.push_back(unused_name(activity.from + "/" + activity.id, events));
    if (arcs[arc].tail != first) arcs.push_back({arcs[arc].tail, own});
    arcs[arc].tail = own;
    waits.resize(arcs.size() - count);
    arcs.push_back({first, own});
    waits.push_back(activity.not_before);
  }
  return waits;
}

}  // namespace

void refuse_cycle(const Problem& problem, std::vector<std::size_t> activities) {
  constexpr std::size_t kMostShown = 30;
  std::rotate(activities.begin(), std::min_element(activities.begin(), activities.end()),
              activities.end());
  const Activity& first = problem.activities[activities.front()];
  if (activities.size() == 1) {
    throw InputError(
        problem.source, first.line,
        fmt::format("activity '{0}' waits for itself, a cycle: {0} -> {0}; {1}", first.id,
                    first.from.empty() ? "remove it from its own predecessors"
                                       : "'from' and 'to' must differ"));
  }
  std::vector<std::string> ids;
  for (std::size_t k = 0; k < std::min(activities.size(), kMostShown); ++k) {
    ids.push_back(problem.activities[activities[k]].id);
  }
  if (activities.size() > kMostShown) {
    ids.push_back(fmt::format("({} more)", activities.size() - kMostShown));
  }
  ids.push_back(first.id);
  throw InputError(
      problem.source, first.line,
      fmt::format("these activities form a cycle: {}; remove one of its links", join(ids, " -> ")));
}

BuiltNetwork network_from_arrows(const Problem& problem) {
  NameIndex events(2 * problem.activities.size());
  std::vector<Arc> arcs;
  arcs.reserve(problem.activities.size());
  for (const Activity& activity : problem.activities) {
    arcs.push_back({events.insert(activity.from).first, events.insert(activity.to).first});
  }
  const auto& written = events.names();
  std::vector<NodeIndex> by_name(written.size());
  std::iota(by_name.begin(), by_name.end(), 0);
  std::sort(by_name.begin(), by_name.end(),
            [&](NodeIndex a, NodeIndex b) { return sorts_before(written[a], written[b]); });
  renumber(arcs, by_name);
  std::vector<std::string> names;
  names.reserve(by_name.size() + 2);
  for (const NodeIndex node : by_name) names.emplace_back(written[node]);

  const auto firsts = nodes_without(&Arc::head, names.size(), arcs);
  const auto lasts = nodes_without(&Arc::tail, names.size(), arcs);
  if (firsts.size() > 1) {
    for (const NodeIndex node : firsts) arcs.push_back({names.size(), node});
    names.push_back(unused_name("start", events));
  }
  if (lasts.size() > 1) {
    for (const NodeIndex node : lasts) arcs.push_back({node, names.size()});
    names.push_back(unused_name("end", events));
  }

  Ordering ordering = order_topologically(names.size(), arcs);
  if (!ordering.cycle.empty()) refuse_cycle(problem, ordering.cycle);
  std::vector<Number> waits = add_waits(problem, events, ordering.nodes.front(), names, arcs);
  if (!waits.empty()) ordering = order_topologically(names.size(), arcs);
  renumber(arcs, ordering.nodes);
  std::vector<std::string> ordered_names;
  ordered_names.reserve(names.size());
  for (const NodeIndex node : ordering.nodes) ordered_names.push_back(std::move(names[node]));
  return {{std::move(ordered_names), std::move(arcs)}, std::move(waits)};
}

}  // namespace cpmtrace
