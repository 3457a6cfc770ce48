// Each node knows its longest way to the end. Any path is then an earlier path up to some node, one
// other arc there, and the longest way on: a detour, whose length is known before it is walked. The
// longest detour not yet taken is always the next path, and no path is reached by two detours.
#include "model/longest_paths.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <tuple>

#include "model/links.hpp"

namespace cpmtrace {
namespace {

constexpr std::size_t kMostNamesListed = 4'000'000;
constexpr ArcIndex kNoActivity = SIZE_MAX;

struct PathGraph {
  Network graph;
  std::vector<Number> lengths;
  std::vector<ArcIndex> stands_for;  // The project's arc that each arc of the graph adds to a path.
};

// An arc leads from one activity's start to the next one's, by the strongest link between the two.
PathGraph graph_of_links(const Project& project, const std::vector<Number>& durations) {
  const auto links = links_of(project);
  const auto& activities = project.problem().activities;
  std::vector<NodeIndex> node(activities.size());
  for (std::size_t k = 0; k < node.size(); ++k) node[links->order()[k]] = k + 1;
  const NodeIndex end = node.size() + 1;
  PathGraph paths;
  std::vector<Arc> arcs;
  const auto add = [&](NodeIndex tail, NodeIndex head, Number length, ArcIndex activity) {
    if (!arcs.empty() && arcs.back().tail == tail && arcs.back().head == head) {
      paths.lengths.back() = std::max(paths.lengths.back(), length);
      return;
    }
    arcs.push_back({tail, head});
    paths.lengths.push_back(std::move(length));
    paths.stands_for.push_back(activity);
  };
  // A path may begin or end at any activity whose links alone do not keep it within the project.
  std::vector<bool> leads_on(node.size());
  for (std::size_t k = 0; k < node.size(); ++k) {
    bool is_led = false;
    for (const Link& link : links->into(k)) {
      Number offset = link.offset(durations[link.from], durations[k]);
      is_led = is_led || offset.sign() >= 0;
      if (offset + durations[k] >= durations[link.from]) leads_on[link.from] = true;
      add(node[link.from], node[k], std::move(offset), k);
    }
    if (!is_led || activities[k].not_before.sign() > 0)
      add(0, node[k], activities[k].not_before, k);
  }
  for (std::size_t k = 0; k < node.size(); ++k) {
    if (!leads_on[k]) add(node[k], end, durations[k], kNoActivity);
  }
  paths.graph = Network(std::vector<std::string>(end + 1), std::move(arcs));
  return paths;
}

PathGraph graph_of_arrows(const Project& project, const std::vector<Number>& durations) {
  PathGraph paths{project.network(), durations, std::vector<ArcIndex>(durations.size())};
  for (ArcIndex arc = 0; arc < durations.size(); ++arc) paths.stands_for[arc] = arc;
  return paths;
}

void count_all_paths(const Network& graph, LongestPaths& paths) {
  const Number most = Number::parse("1e500").value_or(0);
  std::vector<Number> onward(graph.node_count());
  onward.back() = 1;
  for (NodeIndex node = graph.last(); node-- > 0;) {
    for (const ArcIndex arc : graph.arcs_from(node)) onward[node] += onward[graph.arc(arc).head];
    if (onward[node] > most) {
      paths.count = most;
      paths.count_is_exact = false;
      return;
    }
  }
  paths.count = onward.front();
}

class Enumeration {
 public:
  explicit Enumeration(const PathGraph& paths)
      : graph_(paths.graph),
        lengths_(paths.lengths),
        to_end_(graph_.node_count()),
        best_(graph_.node_count()) {
    for (NodeIndex node = graph_.last(); node-- > 0;) {
      const auto arcs = graph_.arcs_from(node);
      best_[node] = arcs.front();
      for (const ArcIndex arc : arcs) {
        if (by_way_of(arc) > by_way_of(best_[node])) best_[node] = arc;
      }
      to_end_[node] = by_way_of(best_[node]);
    }
  }

  std::vector<PathWithLength> longest(std::size_t most) {
    most_ = most;
    if (most > 0) complete({{}, to_end_.front()}, graph_.first());
    while (!detours_.empty() && found_.size() < most && names_ < kMostNamesListed) {
      const Detour detour = std::move(detours_.extract(detours_.begin()).value());
      const auto& parent = found_[detour.parent].arcs;
      PathWithLength path{{parent.begin(), parent.begin() + detour.kept}, detour.length};
      path.arcs.push_back(detour.arc);
      complete(std::move(path), graph_.arc(detour.arc).head);
    }
    return std::move(found_);
  }

 private:
  struct Detour {
    Number length;
    std::size_t parent;  // Among the paths found.
    std::size_t kept;    // How many of its arcs come before `arc`.
    ArcIndex arc;

    // Of equal ones, that which leaves the latest path last: this keeps to the file's order.
    bool operator<(const Detour& other) const {
      return std::tie(other.length, other.parent, other.kept, arc) <
             std::tie(length, parent, kept, other.arc);
    }
  };

  Number by_way_of(ArcIndex arc) const { return lengths_[arc] + to_end_[graph_.arc(arc).head]; }

  void complete(PathWithLength path, NodeIndex node) {
    const std::size_t wanted = most_ - found_.size() - 1;
    for (; node != graph_.last(); node = graph_.arc(best_[node]).head) {
      for (const ArcIndex arc : graph_.arcs_from(node)) {
        if (arc == best_[node]) continue;
        detours_.insert(
            {path.length - to_end_[node] + by_way_of(arc), found_.size(), path.arcs.size(), arc});
        if (detours_.size() > wanted) detours_.erase(std::prev(detours_.end()));
      }
      path.arcs.push_back(best_[node]);
    }
    names_ += path.arcs.size();
    found_.push_back(std::move(path));
  }

  const Network& graph_;
  const std::vector<Number>& lengths_;
  std::vector<Number> to_end_;
  std::vector<ArcIndex> best_;
  std::set<Detour> detours_;
  std::vector<PathWithLength> found_;
  std::size_t most_ = 0;
  std::size_t names_ = 0;
};

}  // namespace

LongestPaths longest_paths(const Project& project, const std::vector<Number>& durations,
                           std::size_t most) {
  const PathGraph graph = project.in_arrow_form() ? graph_of_arrows(project, durations)
                                                  : graph_of_links(project, durations);
  LongestPaths paths{.longest = Enumeration(graph).longest(most)};
  count_all_paths(graph.graph, paths);
  for (PathWithLength& path : paths.longest) {
    for (ArcIndex& arc : path.arcs) arc = graph.stands_for[arc];
    if (path.arcs.back() == kNoActivity) path.arcs.pop_back();
  }
  std::sort(paths.longest.begin(), paths.longest.end(),
            [](const PathWithLength& a, const PathWithLength& b) {
              return std::tie(b.length, a.arcs) < std::tie(a.length, b.arcs);
            });
  return paths;
}

Number length_at(const Project& project, const PathWithLength& path,
                 const std::vector<Number>& durations) {
  Number length = path.length;
  for (const ArcIndex arc : path.arcs) length += durations[arc] - project.normal_time(arc);
  return length;
}

std::optional<std::vector<ArcIndex>> arcs_along(const Project& project,
                                                const std::vector<ArcIndex>& activities) {
  const Network& network = project.network();
  std::vector<ArcIndex> arcs;
  NodeIndex from = network.first();
  for (std::size_t k = 0; k <= activities.size(); ++k) {
    const NodeIndex to = k < activities.size() ? network.arc(activities[k]).tail : network.last();
    // By event, in rising order: the longest way there by dummies alone, and its last arc.
    std::map<NodeIndex, std::pair<Number, ArcIndex>> reached{{from, {}}};
    for (const auto& [node, way] : reached) {
      for (const ArcIndex arc : network.arcs_from(node)) {
        if (!project.is_dummy(arc) || network.arc(arc).head > to) continue;
        const std::pair longer(way.first + project.normal_time(arc), arc);
        auto& best = reached.try_emplace(network.arc(arc).head, longer).first->second;
        if (longer.first > best.first) best = longer;
      }
    }
    if (!reached.contains(to)) return std::nullopt;
    const auto known = static_cast<std::ptrdiff_t>(arcs.size());
    for (NodeIndex node = to; node != from; node = network.arc(arcs.back()).tail)
      arcs.push_back(reached[node].second);
    std::reverse(arcs.begin() + known, arcs.end());
    if (k == activities.size()) break;
    arcs.push_back(activities[k]);
    from = network.arc(activities[k]).head;
  }
  return arcs;
}

}  // namespace cpmtrace
