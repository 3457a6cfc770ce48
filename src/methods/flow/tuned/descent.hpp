// Descends the cost curve with work only near the place at which each breakpoint arises.
//
// More flow always takes one route of tight edges from the first node to the last. Its flow is not
// sent as it grows: an edge knows the flow value at which it will be full, and gets its share when
// it leaves the route. A full edge is replaced by a detour, and if there is none the times move
// until there is. Those moves are the curve's segments, and the flow value is their slope.
#pragma once

#include "methods/flow/tuned/detour.hpp"

namespace cpmtrace::tuned {

template <typename Length, typename Amount>
class Descent {
 public:
  // Starts without flow, at the times that it is given: none may be crashed.
  Descent(const ConvexNetwork<Length, Amount>& network, Residual<Length, Amount>& residual,
          const std::vector<Length>& times)
      : residual_(residual),
        places_(network.node_count),
        legs_(network.node_count),
        stamps_(network.node_count),
        search_(residual, places_, times, width_of(network)) {
    for (Index index = 0; index < network.arcs.size(); ++index) {
      residual.fit_flow(index, times[network.arcs[index].head] - times[network.arcs[index].tail]);
    }
    // The first route is a detour round a hop that does not exist.
    legs_.front().next = network.node_count - 1;
    places_.front() = 1;
    places_.back() = kLastPlace;
  }

  const Amount& slope() const { return flow_; }
  bool is_worthwhile() const { return search_.has_stayed_local(); }

  // Shortens the project at one slope, and tells by how much. Gives 0 if `most` is 0, if the
  // flow has reached `steepest`, or if it is no longer worthwhile.
  Length shorten(const Length& most, const Amount& steepest) {
    while (most > 0 && is_worthwhile() && (full_ != kNone || fill_route(steepest))) {
      if (Length saved = search_.bypass(full_, legs_[full_].next, most); saved > 0) return saved;
      take_detour();
    }
    return 0;
  }

  // Sends all that the route owes, and gives the times.
  std::vector<Length> finish() {
    std::vector<Length> times;
    for (Index node = 0; node < legs_.size(); ++node) {
      send_share(node);
      times.push_back(search_.time_of(node));
    }
    return times;
  }

 private:
  // The route's hop from a node.
  struct Leg {
    Index next = kNone;
    Index edge = kNone;  // None once its share is sent.
    Amount since{};      // The flow value at which it joined the route.
  };

  struct Filling {
    Amount flow;
    Index node;
    std::uint64_t stamp;
    bool operator<(const Filling& other) const {
      return flow != other.flow ? flow > other.flow : stamp > other.stamp;
    }
  };

  static constexpr Place kLastPlace = Place{1} << 62;

  // Whether a leg is full before the flow reaches `most`.
  bool fill_route(const Amount& most) {
    while (fillings_.front().stamp != stamps_[fillings_.front().node]) {
      std::pop_heap(fillings_.begin(), fillings_.end());
      fillings_.pop_back();
    }
    flow_ = std::min(fillings_.front().flow, most);
    if (flow_ == most) return false;
    full_ = fillings_.front().node;
    send_share(full_);
    return true;
  }

  void send_share(Index node) {
    Leg& leg = legs_[node];
    if (leg.edge != kNone) residual_.send(leg.edge, kOutward, flow_ - leg.since);
    leg.edge = kNone;
    stamps_[node] = 0;
  }

  void take_detour() {
    const Index goal = search_.goal();
    detour_.assign(1, search_.reached_by(goal));
    while (places_[detour_.back().from] == 0) {
      detour_.push_back(search_.reached_by(detour_.back().from));
    }
    const Index start = detour_.back().from;
    for (Index node = start; node != goal; node = legs_[node].next) {
      send_share(node);
      if (node != start) places_[node] = 0;
    }
    const Place step = (places_[goal] - places_[start]) / detour_.size();
    Index next = goal;
    for (const auto& [node, edge] : detour_) {
      if (node != start) places_[node] = places_[next] - step;
      legs_[node] = {std::exchange(next, node), edge, flow_};
      stamps_[node] = ++last_stamp_;
      fillings_.push_back({flow_ + residual_.room(edge, kOutward), node, last_stamp_});
      std::push_heap(fillings_.begin(), fillings_.end());
      residual_.hold_tight(edge);
    }
    if (step == 0) spread_places();
    if (fillings_.size() > 2 * legs_.size()) drop_stale_fillings();
    full_ = kNone;
  }

  void spread_places() {
    Place place = 0;
    for (Index node = 0; node != kNone; node = legs_[node].next) {
      places_[node] = place += kLastPlace / places_.size();
    }
  }

  void drop_stale_fillings() {
    std::erase_if(fillings_, [this](const Filling& f) { return f.stamp != stamps_[f.node]; });
    std::make_heap(fillings_.begin(), fillings_.end());
  }

  Residual<Length, Amount>& residual_;
  std::vector<Place> places_;
  std::vector<Leg> legs_;
  std::vector<std::uint64_t> stamps_;  // By node: which filling is its leg's.
  std::uint64_t last_stamp_ = 0;
  std::vector<Filling> fillings_;  // A heap, with the first to fill on top.
  DetourSearch<Length> search_;
  std::vector<Hop> detour_;  // From its end back to its start.
  Amount flow_{};
  Index full_ = 0;  // The node whose leg is full, if one is.
};

}  // namespace cpmtrace::tuned
