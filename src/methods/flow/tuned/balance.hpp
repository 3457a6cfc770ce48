// Finds the optimum at one duration or one slope: Jewell's cover and shift, for all arcs at once.
//
// Any feasible times fix a least flow on each arc. That flow suits the times but is not conserved:
// some nodes have a surplus and others a shortage. A round shifts the times until most shortages
// have a tight path from a surplus, and hands them along those paths in one wave. The next round
// does the same for the surpluses, as a search frees only the nodes that it reaches.
//
// In every round something arrives, so the total surplus falls. What is held up on the way simply
// waits there for the next round.
#pragma once

#include "methods/flow/tuned/timetable.hpp"

namespace cpmtrace::tuned {

template <typename Length, typename Amount>
class Balance {
 public:
  // `through` is the flow that must pass from the first node to the last, besides what returns.
  Balance(const ConvexNetwork<Length, Amount>& network, Residual<Length, Amount>& residual,
          Timetable<Length>& times, const Amount& through)
      : residual_(residual),
        times_(times),
        surplus_(network.node_count),
        rank_(network.node_count, kNone) {
    for (Index index = 0; index < network.arcs.size(); ++index) {
      const ConvexArc<Amount>& arc = network.arcs[index];
      const Amount& flow = residual.fit_flow(index, times[arc.head] - times[arc.tail]);
      surplus_[arc.head] += flow;
      surplus_[arc.tail] -= flow;
    }
    surplus_.front() += through;
    surplus_.back() -= through;
    list_unsettled();
  }

  bool is_done() const { return unsettled_[kOutward].empty(); }

  void run_round() {
    if (rounds_++ % 2 == 0) {
      shift<kOutward>();
      cover<kInward>();
    } else {
      shift<kInward>();
      cover<kOutward>();
    }
    list_unsettled();
  }

 private:
  // What a node has to send out, or to take in.
  template <Way way>
  Amount need(Index node) const {
    return way == kOutward ? surplus_[node] : -surplus_[node];
  }

  void list_unsettled() {
    for (auto& nodes : unsettled_) nodes.clear();
    for (Index node = 0; node < surplus_.size(); ++node) {
      if (surplus_[node] != 0) unsettled_[surplus_[node] > 0 ? kOutward : kInward].push_back(node);
    }
  }

  // The furthest quarter would cost most of the search.
  template <Way way>
  void shift() {
    const std::size_t sought = unsettled_[opposite(way)].size();
    std::size_t missing = sought - sought / 4;
    times_.move(times_.template search<way>(unsettled_[way], residual_.far(), [&](Index node) {
      return need<opposite(way)>(node) > 0 && --missing == 0;
    }));
  }

  // Latest label first, so that needs which share a path travel together.
  template <Way way>
  void cover() {
    const auto labelled = times_.labelled();
    for (Index rank = 0; rank < labelled.size(); ++rank) rank_[labelled[rank]] = rank;
    for (auto rank = labelled.size(); rank-- > 0;) {
      const Index node = labelled[rank];
      rank_[node] = kNone;
      if (need<way>(node) > 0) hand_on<way>(node);
    }
  }

  // To the tight neighbours that the wave has yet to pass, earliest label first.
  template <Way way>
  void hand_on(Index node) {
    const Index first = residual_.first_edge(node);
    const Index end = residual_.first_edge(node + 1);
    if (choices_.size() < end - first) choices_.resize(end - first);
    std::size_t count = 0;
    for (Index edge = first; edge < end; ++edge) {
      const Index rank = rank_[residual_.neighbours()[edge]];
      const std::size_t is_ahead = rank != kNone;
      choices_[count] = {rank, edge};
      count += is_ahead & times_.template is_tight<way>(node, edge);
    }
    if (count > 1) std::sort(choices_.begin(), choices_.begin() + count);
    for (const auto& [rank, edge] : std::span(choices_.data(), count)) {
      const Amount amount = std::min(need<way>(node), residual_.room(edge, way));
      residual_.send(edge, way, amount);
      const Amount outflow = way == kOutward ? amount : -amount;
      surplus_[node] -= outflow;
      surplus_[residual_.neighbours()[edge]] += outflow;
      if (surplus_[node] == 0) return;
    }
  }

  Residual<Length, Amount>& residual_;
  Timetable<Length>& times_;
  std::vector<Amount> surplus_;
  std::vector<Index> rank_;  // The order of the labels, for nodes that the wave has yet to pass.
  std::array<std::vector<Index>, 2> unsettled_;  // By the way in which their need is met.
  std::vector<std::pair<Index, Index>> choices_;
  std::size_t rounds_ = 0;
};

}  // namespace cpmtrace::tuned
