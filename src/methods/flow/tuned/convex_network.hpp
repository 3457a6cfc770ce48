// The one problem that all tuned solvers work on: a flow that seeks the greatest length.
//
// An arc carries at least `low`. Further flow fills its segments in turn, each shorter than the one
// before, and the last has no limit. A crashable activity has the segments (D, up to c) and (d); a
// fixed one has (T); a location has (0), and low = 1.
//
// Times and a flow are optimal together when every arc's span is at least the length of the segment
// that it would fill next, and at most that of the segment that it filled last.
//
// A Length or an Amount of flow is an integer that cannot overflow, or failing that a Number.
#pragma once

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <span>
#include <vector>

namespace cpmtrace::tuned {

using Index = std::uint32_t;
inline constexpr Index kNone = UINT32_MAX;

template <typename Length, typename Amount>
struct Segment {
  Length length;
  Amount end;  // The arc's flow when this segment is full.
};

template <typename Amount>
struct ConvexArc {
  Index tail = 0;
  Index head = 0;
  Index first_segment = 0;
  Index last_segment = 0;
  Amount low{};
};

// Times by node, with the first at 0, and flows by arc.
template <typename Length, typename Amount>
struct State {
  std::vector<Length> times;
  std::vector<Amount> flows;
};

// Every arc leads from a lower to a higher node.
template <typename Length, typename Amount>
struct ConvexNetwork {
  Index node_count = 0;
  Amount unlimited{};  // The end of every last segment: more than any flow.
  std::vector<ConvexArc<Amount>> arcs;
  std::vector<Segment<Length, Amount>> segments;

  // Adds an arc, which owns all segments that were added since the arc before.
  void finish_arc(Index tail, Index head, Amount low, Length last_length) {
    const Index first = arcs.empty() ? 0 : arcs.back().last_segment + 1;
    arcs.push_back({tail, head, first, static_cast<Index>(segments.size()), std::move(low)});
    segments.push_back({std::move(last_length), unlimited});
  }

  // The arc's flow when the segment is empty.
  const Amount& start_of(const ConvexArc<Amount>& arc, Index segment) const {
    return segment == arc.first_segment ? arc.low : segments[segment - 1].end;
  }

  // The segment that more flow would enter.
  Index segment_at_flow(const ConvexArc<Amount>& arc, const Amount& flow) const {
    Index segment = arc.first_segment;
    while (segment < arc.last_segment && segments[segment].end <= flow) ++segment;
    return segment;
  }

  // The first segment that a span does not force to be full.
  Index segment_at_span(const ConvexArc<Amount>& arc, const Length& span) const {
    Index segment = arc.first_segment;
    while (segment < arc.last_segment && segments[segment].length > span) ++segment;
    return segment;
  }
};

// Lists of indices, stored flat.
struct Groups {
  std::vector<Index> starts{0};
  std::vector<Index> members;

  // Puts each of 0 .. count - 1 in the group that `key` names.
  template <typename Key>
  static Groups by_key(std::size_t group_count, std::size_t count, const Key& key) {
    Groups groups{std::vector<Index>(group_count + 1), std::vector<Index>(count)};
    for (Index item = 0; item < count; ++item) ++groups.starts[key(item)];
    std::partial_sum(groups.starts.begin(), groups.starts.end(), groups.starts.begin());
    for (auto item = static_cast<Index>(count); item-- > 0;) {
      groups.members[--groups.starts[key(item)]] = item;
    }
    return groups;
  }

  std::size_t size() const { return starts.size() - 1; }
  std::span<const Index> operator[](std::size_t group) const {
    return {members.data() + starts[group], starts[group + 1] - starts[group]};
  }
};

template <typename Length, typename Amount>
Groups arcs_by_tail(const ConvexNetwork<Length, Amount>& network) {
  return Groups::by_key(network.node_count, network.arcs.size(),
                        [&](Index arc) { return network.arcs[arc].tail; });
}

// How many arcs pass a node, on average, when the nodes stand in a row.
template <typename Length, typename Amount>
std::uint64_t width_of(const ConvexNetwork<Length, Amount>& network) {
  std::uint64_t spans = 0;
  for (const ConvexArc<Amount>& arc : network.arcs) spans += arc.head - arc.tail;
  return spans / network.node_count;
}

// The earliest and the latest times, when every arc takes the length of its first or of its last
// segment.
template <typename Length>
struct Passes {
  std::vector<Length> early;
  std::vector<Length> late;

  template <typename Amount>
  Passes(const ConvexNetwork<Length, Amount>& network, Index ConvexArc<Amount>::*segment)
      : early(network.node_count) {
    const std::vector<Index> order = arcs_by_tail(network).members;
    for (const Index index : order) {
      const ConvexArc<Amount>& arc = network.arcs[index];
      const Length& length = network.segments[arc.*segment].length;
      early[arc.head] = std::max<Length>(early[arc.head], early[arc.tail] + length);
    }
    late.assign(network.node_count, early.back());
    for (auto index = order.rbegin(); index != order.rend(); ++index) {
      const ConvexArc<Amount>& arc = network.arcs[*index];
      const Length& length = network.segments[arc.*segment].length;
      late[arc.tail] = std::min<Length>(late[arc.tail], late[arc.head] - length);
    }
  }

  // These are nearer to most optima than either. Rounding all times down keeps them feasible.
  std::vector<Length> centred() && {
    for (Index node = 0; node < early.size(); ++node) early[node] = (early[node] + late[node]) / 2;
    return std::move(early);
  }
};

}  // namespace cpmtrace::tuned
