// The flow on a convex network, as the ways in which it may change.
//
// Each arc appears as an edge at both of its nodes. Crossing from u to w has a length, and optimal
// times keep every gap v_w - v_u - length at 0 or more. Flow may cross where the gap is 0. A
// crossing that is closed has a length so far below 0 that no search takes it.
//
// One more arc returns from the last node to the first. While it is open it holds the duration.
#pragma once

#include <array>

#include "methods/flow/tuned/convex_network.hpp"

namespace cpmtrace::tuned {

// Whether an edge is crossed away from the node that lists it, or towards that node.
enum Way : Index { kOutward = 0, kInward = 1 };

constexpr Way opposite(Way way) { return way == kOutward ? kInward : kOutward; }

// All that a search needs, whatever type the flows have.
template <typename Length>
class Crossings {
 public:
  const Length& far() const { return far_; }
  Index node_count() const { return static_cast<Index>(starts_.size() - 1); }
  Index edge_count() const { return starts_.back(); }
  // A node's edges run from its first to the next node's first.
  Index first_edge(Index node) const { return starts_[node]; }
  const Index* neighbours() const { return neighbours_.data(); }
  const Length* lengths(Way way) const { return lengths_[way].data(); }

 protected:
  explicit Crossings(const Length& far) : far_(far) {}

  Length far_;
  std::vector<Index> starts_;
  // By edge.
  std::vector<Index> neighbours_;
  std::array<std::vector<Length>, 2> lengths_;
};

template <typename Length, typename Amount>
class Residual : public Crossings<Length> {
 public:
  // `far` is more than any sum of gaps along a path.
  Residual(const ConvexNetwork<Length, Amount>& network, const Length& far)
      : Crossings<Length>(far),
        network_(network),
        closed_(-(far + far)),
        return_arc_(static_cast<Index>(network.arcs.size())),
        arcs_(network.arcs.size() + 1) {
    Groups edges = Groups::by_key(network.node_count, 2 * arcs_.size(),
                                  [this](Index end) { return node_at(end); });
    this->starts_ = std::move(edges.starts);
    ends_ = std::move(edges.members);
    this->neighbours_.resize(ends_.size());
    for (Index edge = 0; edge < ends_.size(); ++edge) {
      this->neighbours_[edge] = node_at(ends_[edge] ^ 1U);
      arcs_[ends_[edge] / 2].edges[ends_[edge] % 2] = edge;
    }
    for (auto& lengths : this->lengths_) lengths.assign(ends_.size(), closed_);
  }

  // How much can cross before the length changes.
  Amount room(Index edge, Way way) const {
    return arcs_[ends_[edge] / 2].rooms[(ends_[edge] ^ way) % 2];
  }

  void send(Index edge, Way way, const Amount& amount) {
    const Index index = ends_[edge] / 2;
    const Index direction = (ends_[edge] ^ way) % 2;
    ArcState& arc = arcs_[index];
    arc.flow += direction == kAlong ? amount : -amount;
    if (index == return_arc_) return set_return();
    if (arc.flow == network_.segments[arc.segment].end) {
      ++arc.segment;
    } else if (arc.flow < network_.start_of(network_.arcs[index], arc.segment)) {
      --arc.segment;
    }
    refresh(index);
  }

  // Until the next send, a tight edge may be crossed back too, as if flow had just taken it.
  void hold_tight(Index edge) {
    const Length length = this->lengths_[kOutward][edge];
    const Length along = ends_[edge] % 2 == kAlong ? length : Length(-length);
    set_lengths(arcs_[ends_[edge] / 2], along, -along);
  }

  // Gives an arc the least flow that suits a span, and tells how much that is.
  const Amount& fit_flow(Index index, const Length& span) {
    ArcState& arc = arcs_[index];
    arc.segment = network_.segment_at_span(network_.arcs[index], span);
    arc.flow = network_.start_of(network_.arcs[index], arc.segment);
    refresh(index);
    return arc.flow;
  }

  void open_return(const Length& duration) {
    held_duration_ = duration;
    arcs_.back().flow = 0;
    set_return();
  }

  // Gives the flow that it carried.
  Amount close_return() {
    set_lengths(arcs_.back(), closed_, closed_);
    return arcs_.back().flow;
  }

  std::vector<Amount> flows() const {
    std::vector<Amount> flows(return_arc_);
    for (Index arc = 0; arc < return_arc_; ++arc) flows[arc] = arcs_[arc].flow;
    return flows;
  }

 private:
  static constexpr Index kAlong = 0;
  static constexpr Index kAgainst = 1;

  struct ArcState {
    Amount flow{};
    std::array<Amount, 2> rooms{};  // Along and against.
    std::array<Index, 2> edges{};   // At the tail and at the head.
    Index segment = 0;              // The one that more flow would enter.
  };

  // End 2k is the tail of arc k, and end 2k + 1 its head.
  Index node_at(Index end) const {
    if (end / 2 == return_arc_) return end % 2 == 0 ? network_.node_count - 1 : 0;
    return end % 2 == 0 ? network_.arcs[end / 2].tail : network_.arcs[end / 2].head;
  }

  void refresh(Index index) {
    ArcState& state = arcs_[index];
    const ConvexArc<Amount>& arc = network_.arcs[index];
    const Segment<Length, Amount>& next = network_.segments[state.segment];
    state.rooms[kAlong] = next.end - state.flow;
    if (state.flow == arc.low) return set_lengths(state, next.length, closed_);
    const Index last = state.segment - (state.flow == network_.start_of(arc, state.segment));
    state.rooms[kAgainst] = state.flow - network_.start_of(arc, last);
    set_lengths(state, next.length, -network_.segments[last].length);
  }

  void set_return() {
    ArcState& arc = arcs_.back();
    arc.rooms = {network_.unlimited, arc.flow};
    set_lengths(arc, -held_duration_, arc.flow > 0 ? held_duration_ : closed_);
  }

  void set_lengths(const ArcState& arc, const Length& along, const Length& against) {
    auto& [outward, inward] = this->lengths_;
    outward[arc.edges[0]] = inward[arc.edges[1]] = along;
    outward[arc.edges[1]] = inward[arc.edges[0]] = against;
  }

  const ConvexNetwork<Length, Amount>& network_;
  Length closed_;
  Length held_duration_{};
  Index return_arc_;
  std::vector<ArcState> arcs_;
  std::vector<Index> ends_;  // By edge.
};

}  // namespace cpmtrace::tuned
