#include "marking/path_reading.hpp"

#include <algorithm>
#include <set>

#include "base/work_meter.hpp"
#include "model/links.hpp"
#include "trace/crossing.hpp"

namespace cpmtrace::checking {
namespace {

constexpr std::size_t kMostReadings = 16;

template <typename Index>
bool repeats(const std::vector<Index>& items) {
  return std::set<Index>(items.begin(), items.end()).size() < items.size();
}

// The network adds a first or a last event where the author has several.
void add_unwritten_ends(const Project& project, const SearchBegan& ends,
                        std::vector<NodeIndex>& events) {
  const auto is_added = [&](NodeIndex end, NodeIndex written) {
    const auto ways = ways_between(project.network(), end, written, false);
    return project.in_arrow_form() && !ways.empty() && project.is_dummy(ways[0].arc);
  };
  if (is_added(ends.source, events.front())) events.insert(events.begin(), ends.source);
  if (is_added(ends.target, events.back())) events.push_back(ends.target);
}

void read_events(const Project& project, std::vector<NodeIndex> events,
                 const std::optional<SearchBegan>& ends, Routes& routes) {
  const Network& network = project.network();
  const auto fail = [&routes](Text fault) {
    if (routes.fault.empty()) routes.fault = std::move(fault);
  };
  if (ends) {
    // Labels are traced back from the target, and some write the path that way round.
    if (events.front() == ends->target) std::reverse(events.begin(), events.end());
    add_unwritten_ends(project, *ends, events);
    if (events.front() != ends->source || events.back() != ends->target) {
      return fail(say("It must lead from event @ to event @.", network.node_name(ends->source),
                      network.node_name(ends->target)));
    }
  } else if (events.size() > 1 && events.front() == events.back()) {
    events.pop_back();
  }
  if (repeats(events)) return fail("It visits an event twice.");
  if (!ends) events.push_back(events.front());
  Route route;
  for (std::size_t k = 1; k < events.size(); ++k) {
    route.hops.push_back(
        {events[k - 1], events[k], ways_between(network, events[k - 1], events[k], !ends)});
    if (route.hops.back().ways.empty()) {
      return fail(say("No arc joins events @ and @.", network.node_name(events[k - 1]),
                      network.node_name(events[k])));
    }
  }
  routes.readings.push_back(std::move(route));
}

bool links_join(const Project& project, const SearchBegan& search, const WayTest& is_open) {
  const Network& network = project.network();
  std::vector<NodeIndex> reached{search.source};
  std::set<NodeIndex> seen{search.source};
  const auto cross = [&](ArcIndex arc, Direction direction, NodeIndex other) {
    spend_work(1);
    if (is_link(project, arc) && is_open({arc, direction}) && seen.insert(other).second)
      reached.push_back(other);
  };
  while (!reached.empty() && seen.count(search.target) == 0) {
    const NodeIndex node = reached.back();
    reached.pop_back();
    if (search.location && node == network.last())
      cross(kReturnArc, Direction::along, network.first());
    if (search.location && node == network.first())
      cross(kReturnArc, Direction::against, network.last());
    for (const ArcIndex arc : network.arcs_from(node))
      cross(arc, Direction::along, network.arc(arc).head);
    for (const ArcIndex arc : network.arcs_into(node))
      cross(arc, Direction::against, network.arc(arc).tail);
  }
  return seen.count(search.target) != 0;
}

class ActivityReader {
 public:
  ActivityReader(const Project& project, const std::optional<SearchBegan>& ends,
                 const WayTest& is_open)
      : project_(project), network_(project.network()), ends_(ends), is_open_(is_open) {}

  // Where it gives nothing, `stuck_at` is the position of the activity that does not follow.
  std::vector<Route> read(const std::vector<ArcIndex>& arcs, std::size_t& stuck_at) const {
    std::vector<Route> routes(1);
    for (stuck_at = 0; stuck_at < arcs.size(); ++stuck_at) {
      std::vector<Route> longer;
      for (Route& route : routes) extend(std::move(route), arcs[stuck_at], longer);
      std::stable_partition(longer.begin(), longer.end(),
                            [](const Route& route) { return !route.skips_links; });
      if (longer.empty()) return {};
      longer.resize(std::min(longer.size(), kMostReadings));
      routes = std::move(longer);
    }
    std::vector<Route> whole;
    for (Route& route : routes) {
      const NodeIndex goal = ends_ ? ends_->target : route.hops.front().from;
      route.skips_links = route.skips_links || end_of(route) != goal;
      if (leads_to(route, goal)) whole.push_back(std::move(route));
    }
    return whole;
  }

 private:
  // The route is copied only if the arc can be crossed both ways, as a path may be very long.
  void extend(Route route, ArcIndex arc, std::vector<Route>& longer) const {
    const auto [tail, head] = network_.arc(arc);
    std::vector<Hop> hops{{tail, head, {{arc, Direction::along}}},
                          {head, tail, {{arc, Direction::against}}}};
    std::erase_if(
        hops, [&](const Hop& hop) { return !is_open_(hop.ways[0]) || !leads_to(route, hop.from); });
    if (hops.empty()) return;
    if (hops.size() == 2) {
      spend_work(route.hops.size());
      longer.push_back(route);
    }
    longer.push_back(std::move(route));
    auto next = longer.end() - std::ssize(hops);
    for (Hop& hop : hops) {
      next->skips_links = next->skips_links || end_of(*next).value_or(hop.from) != hop.from;
      (next++)->hops.push_back(std::move(hop));
    }
  }

  // A cycle may begin anywhere.
  std::optional<NodeIndex> end_of(const Route& route) const {
    if (!route.hops.empty()) return route.hops.back().to;
    return ends_ ? std::optional(ends_->source) : std::nullopt;
  }

  // Whether open links lead from the route's end to an event.
  bool leads_to(const Route& route, NodeIndex to) const {
    const NodeIndex from = end_of(route).value_or(to);
    // Naming a location lets a labelling use the return arc.
    return from == to ||
           links_join(project_, {from, to, ends_ ? std::nullopt : std::optional(kReturnArc)},
                      is_open_);
  }

  const Project& project_;
  const Network& network_;
  const std::optional<SearchBegan>& ends_;
  const WayTest& is_open_;
};

void read_activities(const Project& project, std::vector<ArcIndex> arcs,
                     const std::optional<SearchBegan>& ends, const WayTest& is_open,
                     Routes& routes) {
  if (!ends && arcs.size() > 1 && arcs.front() == arcs.back()) arcs.pop_back();
  std::size_t stuck_at = 0;
  std::vector<Route> found;
  const WayTest any_way = [](const Way& /*way*/) { return true; };
  const WayTest open_links = [&](const Way& way) {
    return !is_link(project, way.arc) || is_open(way);
  };
  for (const WayTest* test : {&is_open, &open_links, &any_way}) {
    if (found.empty() && !repeats(arcs))
      found = ActivityReader(project, ends, *test).read(arcs, stuck_at);
  }
  routes.readings.insert(routes.readings.end(), found.begin(), found.end());
  if (!found.empty() || !routes.fault.empty()) return;
  if (repeats(arcs)) {
    routes.fault = "It crosses an activity twice.";
  } else if (stuck_at == 0 || stuck_at == arcs.size()) {
    routes.fault = ends ? "It does not lead through the whole project." : "It does not close.";
  } else {
    routes.fault = say("@ does not join @.", project.arc_name(arcs[stuck_at]),
                       project.arc_name(arcs[stuck_at - 1]));
  }
}

}  // namespace

bool is_link(const Project& project, ArcIndex arc) {
  return project.is_dummy(arc) || (project.normal_time(arc) == 0 && !project.is_location(arc));
}

std::vector<Way> ways_between(const Network& network, NodeIndex from, NodeIndex to,
                              bool with_return_arc) {
  std::vector<Way> ways;
  const Direction direction = from < to ? Direction::along : Direction::against;
  for (const ArcIndex arc : network.arcs_from(std::min(from, to))) {
    if (network.arc(arc).head == std::max(from, to)) ways.push_back({arc, direction});
  }
  if (with_return_arc && std::min(from, to) == network.first() &&
      std::max(from, to) == network.last()) {
    ways.push_back({kReturnArc, from < to ? Direction::against : Direction::along});
  }
  return ways;
}

Routes read_routes(const Project& project, const Sequence& path,
                   const std::optional<SearchBegan>& ends, const WayTest& is_open) {
  Routes routes;
  for (const bool as_events : {project.in_arrow_form(), !project.in_arrow_form()}) {
    if (as_events && path.events) read_events(project, *path.events, ends, routes);
    if (!as_events && path.activities)
      read_activities(project, *path.activities, ends, is_open, routes);
  }
  return routes;
}

namespace {

// With its lags. Nothing unless each activity has a link to the next.
std::optional<Time> length_by_links(const Project& project, const Links& links,
                                    const std::vector<ArcIndex>& path,
                                    const std::vector<Time>& durations) {
  if (path.empty() || project.is_dummy(*std::max_element(path.begin(), path.end())))
    return std::nullopt;
  Time length = durations[path.back()] + project.problem().activities[path.front()].not_before;
  for (std::size_t k = 1; k < path.size(); ++k) {
    std::optional<Number> lead;
    for (const Link& link : links.into(path[k])) {
      const Number offset =
          link.offset(durations[link.from].constant(), durations[link.to].constant());
      if (link.from == path[k - 1]) lead = std::max(lead.value_or(offset), offset);
    }
    if (!lead) return std::nullopt;
    length += *lead;
  }
  return length;
}

}  // namespace

std::optional<Time> path_length(const Project& project, const Sequence& path,
                                const std::vector<Time>& durations, std::vector<ArcIndex>& arcs) {
  if (const Links* links = lagged_links(project);
      links != nullptr && path.activities && project.kind() != Kind::divisible) {
    if (auto length = length_by_links(project, *links, *path.activities, durations)) {
      arcs = *path.activities;
      return length;
    }
  }
  const Network& network = project.network();
  const WayTest forwards = [](const Way& way) { return way.direction == Direction::along; };
  std::optional<Time> longest;
  const SearchBegan ends{network.first(), network.last()};
  for (const Route& route : read_routes(project, path, ends, forwards).readings) {
    Time length;
    std::vector<ArcIndex> crossed;
    bool is_forward = true;
    NodeIndex node = network.first();
    for (const Hop& hop : route.hops) {
      is_forward =
          is_forward && forwards(hop.ways[0]) && links_join(project, {node, hop.from}, forwards);
      crossed.push_back(std::max_element(hop.ways.begin(), hop.ways.end(), [&](auto a, auto b) {
                          return durations[a.arc] < durations[b.arc];
                        })->arc);
      length += durations[crossed.back()];
      node = hop.to;
    }
    if (!crossed.empty() && !project.is_dummy(crossed.front()))
      length += project.problem().activities[crossed.front()].not_before;
    if (is_forward && links_join(project, {node, network.last()}, forwards) &&
        (!longest || length > *longest)) {
      longest = length;
      arcs = std::move(crossed);
    }
  }
  return longest;
}

}  // namespace cpmtrace::checking
