// Merges arcs in series and in parallel, and shares an optimum out among them again.
//
// A sweep searches the network once for each breakpoint. A chain of n crashable activities has n
// breakpoints, but as one arc with n segments it costs only a sort.
#pragma once

#include "methods/flow/tuned/convex_network.hpp"

namespace cpmtrace::tuned {

template <typename Length, typename Amount>
class Reduction {
 public:
  explicit Reduction(ConvexNetwork<Length, Amount> network) : network_(std::move(network)) {
    while (levels_.size() < kMostLevels) {
      const bool chained = merge(Join::series, chains());
      if (!merge(Join::parallel, bundles()) && !chained) break;
    }
  }

  const ConvexNetwork<Length, Amount>& network() const { return network_; }

  // From an optimum of the reduced network to one of the original.
  State<Length, Amount> expand(State<Length, Amount> state) const {
    const ConvexNetwork<Length, Amount>* coarse = &network_;
    for (auto level = levels_.rbegin(); level != levels_.rend(); ++level) {
      State<Length, Amount> fine{std::vector<Length>(level->fine.node_count),
                                 std::vector<Amount>(level->fine.arcs.size())};
      for (Index index = 0; index < coarse->arcs.size(); ++index) {
        const auto members = level->groups[index];
        const ConvexArc<Amount>& arc = coarse->arcs[index];
        fine.times[level->fine.arcs[members.front()].tail] = state.times[arc.tail];
        fine.times[level->fine.arcs[members.back()].head] = state.times[arc.head];
        const auto share = level->join == Join::series ? share_span : share_flow;
        share(level->fine, members, state.times[arc.head] - state.times[arc.tail],
              state.flows[index], fine);
      }
      state = std::move(fine);
      coarse = &level->fine;
    }
    return state;
  }

 private:
  using Members = std::span<const Index>;
  enum class Join { series, parallel };

  // Group k of `fine` is arc k of the next network.
  struct Level {
    Join join;
    Groups groups;
    ConvexNetwork<Length, Amount> fine;
  };

  // Each level keeps a copy of the network, so it must earn its place.
  static constexpr std::size_t kMostLevels = 12;
  static constexpr std::size_t kArcsForEachSaved = 16;

  Groups chains() const {
    const auto& arcs = network_.arcs;
    std::vector<Index> arriving(network_.node_count);
    for (const auto& arc : arcs) ++arriving[arc.head];
    const Groups leaving = arcs_by_tail(network_);
    const auto is_link = [&](Index node) {
      return arriving[node] == 1 && leaving[node].size() == 1;
    };
    Groups groups;
    for (Index arc : leaving.members) {
      if (is_link(arcs[arc].tail)) continue;
      for (; is_link(arcs[arc].head); arc = leaving[arcs[arc].head].front()) {
        groups.members.push_back(arc);
      }
      groups.members.push_back(arc);
      groups.starts.push_back(static_cast<Index>(groups.members.size()));
    }
    return groups;
  }

  Groups bundles() const {
    const auto& arcs = network_.arcs;
    std::vector<Index> last_into(network_.node_count, kNone);
    std::vector<Index> bundle(arcs.size());
    Index count = 0;
    for (const Index arc : arcs_by_tail(network_).members) {
      Index& twin = last_into[arcs[arc].head];
      bundle[arc] = twin != kNone && arcs[twin].tail == arcs[arc].tail ? bundle[twin] : count++;
      twin = arc;
    }
    return Groups::by_key(count, arcs.size(), [&](Index arc) { return bundle[arc]; });
  }

  bool merge(Join join, Groups groups) {
    const auto& arcs = network_.arcs;
    if ((arcs.size() - groups.size()) * kArcsForEachSaved < arcs.size()) return false;
    std::vector<Index> renamed(network_.node_count);
    for (std::size_t group = 0; group < groups.size(); ++group) {
      renamed[arcs[groups[group].back()].head] = 1;
    }
    std::partial_sum(renamed.begin(), renamed.end(), renamed.begin());
    ConvexNetwork<Length, Amount> coarse{renamed.back() + 1, network_.unlimited};
    for (std::size_t group = 0; group < groups.size(); ++group) {
      const Members members = groups[group];
      const Index tail = renamed[arcs[members.front()].tail];
      const Index head = renamed[arcs[members.back()].head];
      if (join == Join::series) {
        add_in_series(members, tail, head, coarse);
      } else {
        add_in_parallel(members, tail, head, coarse);
      }
    }
    levels_.push_back({join, std::move(groups), std::move(network_)});
    network_ = std::move(coarse);
    return true;
  }

  // At each flow, the lengths add up.
  void add_in_series(Members members, Index tail, Index head,
                     ConvexNetwork<Length, Amount>& coarse) const {
    const auto& segments = network_.segments;
    Amount low{};
    for (const Index member : members) low = std::max(low, network_.arcs[member].low);
    Length length{};
    std::vector<std::pair<Amount, Length>> drops;  // At this flow, the length falls by this much.
    for (const Index member : members) {
      const ConvexArc<Amount>& arc = network_.arcs[member];
      Index k = network_.segment_at_flow(arc, low);
      length += segments[k].length;
      for (; k < arc.last_segment; ++k) {
        drops.emplace_back(segments[k].end, segments[k].length - segments[k + 1].length);
      }
    }
    std::sort(drops.begin(), drops.end());
    for (std::size_t k = 0; k < drops.size(); ++k) {
      if (k == 0 || drops[k].first != drops[k - 1].first) {
        coarse.segments.push_back({length, drops[k].first});
      }
      length -= drops[k].second;
    }
    coarse.finish_arc(tail, head, low, length);
  }

  // At each span, the flows add up.
  void add_in_parallel(Members members, Index tail, Index head,
                       ConvexNetwork<Length, Amount>& coarse) const {
    const auto& segments = network_.segments;
    Amount low{};
    Length shortest{};
    for (const Index member : members) {
      low += network_.arcs[member].low;
      shortest = std::max(shortest, segments[network_.arcs[member].last_segment].length);
    }
    std::vector<std::pair<Length, Amount>> rooms;  // At this length, there is room for this much.
    for (const Index member : members) {
      const ConvexArc<Amount>& arc = network_.arcs[member];
      for (Index k = arc.first_segment; segments[k].length > shortest; ++k) {
        rooms.emplace_back(segments[k].length, segments[k].end - network_.start_of(arc, k));
      }
    }
    std::sort(rooms.rbegin(), rooms.rend());
    Amount flow = low;
    for (std::size_t k = 0; k < rooms.size(); ++k) {
      flow += rooms[k].second;
      if (k + 1 == rooms.size() || rooms[k].first != rooms[k + 1].first) {
        coarse.segments.push_back({rooms[k].first, flow});
      }
    }
    coarse.finish_arc(tail, head, low, shortest);
  }

  // Each arc of a chain gets the least span that the flow allows, and the first that can take more
  // get the rest.
  static void share_span(const ConvexNetwork<Length, Amount>& network, Members members, Length span,
                         Amount flow, State<Length, Amount>& state) {
    const auto& segments = network.segments;
    for (const Index member : members) {
      span -= segments[network.segment_at_flow(network.arcs[member], flow)].length;
    }
    for (const Index member : members) {
      const ConvexArc<Amount>& arc = network.arcs[member];
      const Index k = network.segment_at_flow(arc, flow);
      Length extra{};
      if (flow == arc.low) {
        extra = span;
      } else if (flow == network.start_of(arc, k)) {
        extra = std::min<Length>(span, segments[k - 1].length - segments[k].length);
      }
      span -= extra;
      state.times[arc.head] = state.times[arc.tail] + segments[k].length + extra;
      state.flows[member] = flow;
    }
  }

  // Each arc of a bundle gets the least flow that the span allows, and the tight ones the rest.
  static void share_flow(const ConvexNetwork<Length, Amount>& network, Members members, Length span,
                         Amount flow, State<Length, Amount>& state) {
    for (const Index member : members) {
      const ConvexArc<Amount>& arc = network.arcs[member];
      state.flows[member] = network.start_of(arc, network.segment_at_span(arc, span));
      flow -= state.flows[member];
    }
    for (const Index member : members) {
      const auto& segment = network.segments[network.segment_at_span(network.arcs[member], span)];
      if (segment.length != span) continue;
      const Amount extra = std::min<Amount>(flow, segment.end - state.flows[member]);
      state.flows[member] += extra;
      flow -= extra;
    }
  }

  ConvexNetwork<Length, Amount> network_;
  std::vector<Level> levels_;
};

}  // namespace cpmtrace::tuned
