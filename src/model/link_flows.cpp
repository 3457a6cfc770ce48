#include "model/link_flows.hpp"

#include <algorithm>
#include <map>

#include "model/links.hpp"

namespace cpmtrace {

std::vector<LinkFlow> link_flows(const Project& project, const Flow& flow) {
  const Network& network = project.network();
  std::vector<LinkFlow> links;
  // What has reached each event, by the activity that it last passed.
  std::vector<std::vector<LinkFlow>> arrived(network.node_count());
  if (flow.value != 0) arrived.front().push_back({.amount = flow.value});
  for (NodeIndex node = 0; node < network.last(); ++node) {
    std::vector<LinkFlow>& here = arrived[node];
    for (const ArcIndex arc : network.arcs_from(node)) {
      if (flow.on_arcs[arc] == 0) continue;
      std::vector<LinkFlow>& there = arrived[network.arc(arc).head];
      const bool is_link = is_only_a_link(project, arc);
      for (Number left = flow.on_arcs[arc]; left > 0 && !here.empty();) {
        const Number amount = std::min(left, here.back().amount);
        (is_link ? there : links)
            .push_back({here.back().from, is_link ? std::nullopt : std::optional(arc), amount});
        left -= amount;
        if ((here.back().amount -= amount) == 0) here.pop_back();
      }
      if (!is_link) there.push_back({.from = arc, .amount = flow.on_arcs[arc]});
    }
  }
  links.insert(links.end(), arrived.back().begin(), arrived.back().end());
  return links;
}

std::optional<std::vector<ArcIndex>> longest_chain(const Project& project, NodeIndex first,
                                                   NodeIndex last,
                                                   const std::function<bool(ArcIndex)>& may_cross) {
  const Network& network = project.network();
  struct Way {
    Number length;
    ArcIndex by = 0;
  };
  // Arcs lead to higher indices, so the walk meets each event after all that lead to it.
  std::map<NodeIndex, Way> ways{{first, {}}};
  for (auto way = ways.begin(); way != ways.end() && way->first < last; ++way) {
    for (const ArcIndex arc : network.arcs_from(way->first)) {
      if (!may_cross(arc)) continue;
      const Way longer{way->second.length + project.normal_time(arc), arc};
      Way& known = ways.try_emplace(network.arc(arc).head, longer).first->second;
      if (longer.length > known.length) known = longer;
    }
  }
  if (!ways.contains(last)) return std::nullopt;
  std::vector<ArcIndex> chain;
  for (NodeIndex node = last; node != first; node = network.arc(chain.back()).tail)
    chain.push_back(ways[node].by);
  std::reverse(chain.begin(), chain.end());
  return chain;
}

bool add_link_flow(const Project& project, const LinkFlow& link, Flow& flow) {
  const Network& network = project.network();
  const auto chain =
      longest_chain(project, link.from ? network.arc(*link.from).head : network.first(),
                    link.to ? network.arc(*link.to).tail : network.last(),
                    [&](ArcIndex arc) { return is_only_a_link(project, arc); });
  if (!chain) return false;
  for (const ArcIndex arc : *chain) flow.on_arcs[arc] += link.amount;
  return true;
}

}  // namespace cpmtrace
