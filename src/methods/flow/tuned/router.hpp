// Sends flow from one node to another over tight crossings, along many paths in one pass.
//
// The pass goes depth first and backwards from the sink: after a search from the source, every
// tight path leads there.
#pragma once

#include "methods/flow/tuned/timetable.hpp"

namespace cpmtrace::tuned {

template <typename Length, typename Amount>
class Router {
 public:
  Router(Residual<Length, Amount>& residual, const Timetable<Length>& times)
      : residual_(residual),
        times_(times),
        next_edge_(residual.node_count()),
        is_barred_(residual.node_count()) {}

  // Gives the amount sent. A pass may miss some paths, but finds one if there is any.
  Amount route(Index source, Index sink, const Amount& most) {
    for (Index node = 0; node < next_edge_.size(); ++node) {
      next_edge_[node] = residual_.first_edge(node);
    }
    std::fill(is_barred_.begin(), is_barred_.end(), 0);
    is_barred_[sink] = 1;
    path_.push_back({sink, most, most});
    while (true) {
      Visit& visit = path_.back();
      if (visit.missing > 0 && find_tight_edge(visit.node)) {
        const Index edge = next_edge_[visit.node];
        const Index next = residual_.neighbours()[edge];
        const Amount amount = std::min(visit.missing, residual_.room(edge, kInward));
        is_barred_[next] = 1;
        path_.push_back({next, amount, next == source ? Amount{} : amount});
        continue;
      }
      // A node that could not get all that was asked of it is a dead end, and stays barred.
      if (visit.missing == 0) is_barred_[visit.node] = 0;
      Amount found = visit.asked - visit.missing;
      path_.pop_back();
      if (path_.empty()) return found;
      if (found == 0) continue;
      residual_.send(next_edge_[path_.back().node], kInward, found);
      path_.back().missing -= found;
    }
  }

 private:
  struct Visit {
    Index node;
    Amount asked;
    Amount missing;
  };

  bool find_tight_edge(Index node) {
    const Index end = residual_.first_edge(node + 1);
    Index edge = next_edge_[node];
    while (edge < end && (!times_.template is_tight<kInward>(node, edge) ||
                          is_barred_[residual_.neighbours()[edge]] != 0)) {
      ++edge;
    }
    next_edge_[node] = edge;
    return edge < end;
  }

  Residual<Length, Amount>& residual_;
  const Timetable<Length>& times_;
  std::vector<Index> next_edge_;
  std::vector<std::uint8_t> is_barred_;  // On the path, or a dead end.
  std::vector<Visit> path_;
};

}  // namespace cpmtrace::tuned
