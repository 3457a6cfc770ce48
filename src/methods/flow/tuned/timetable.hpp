// The event times, and the search that moves them.
//
// The textbook labels, moves one cut until an arc is tight, and labels again. Dijkstra's search on
// the gaps makes all those moves at once: a node's distance is how far it would have moved by the
// time that it got its label.
#pragma once

#include "methods/flow/tuned/frontier.hpp"
#include "methods/flow/tuned/residual.hpp"

namespace cpmtrace::tuned {

template <typename Value>
class Timetable {
 public:
  explicit Timetable(const Residual<Value>& residual)
      : residual_(residual),
        nodes_(residual.node_count()),
        labelled_(residual.node_count() + 1),
        offers_(residual.edge_count() + 1) {}

  const Value& operator[](Index node) const { return nodes_[node].time; }
  const Value& duration() const { return nodes_.back().time; }

  void assign(const std::vector<Value>& times) {
    for (Index node = 0; node < nodes_.size(); ++node) nodes_[node].time = times[node];
  }

  template <Way way>
  bool is_tight(Index node, Index edge) const {
    const Index neighbour = residual_.neighbours()[edge];
    return gap<way>(nodes_[node].time, nodes_[neighbour].time, residual_.lengths(way)[edge]) == 0;
  }

  // Labels nodes by rising distance from the sources (or to them, if inward), until `is_enough`
  // accepts one or none is nearer than `limit`. Gives the distance of that one, or else the limit.
  template <Way way, typename IsEnough>
  Value search(std::span<const Index> sources, const Value& limit, IsEnough is_enough) {
    way_ = way;
    for (Node& node : nodes_) node.distance = limit;
    frontier_.clear();
    labelled_count_ = 0;
    for (const Index source : sources) {
      nodes_[source].distance = 0;
      labelled_[labelled_count_++] = source;
    }
    Value level{};
    const auto is_live = [this](const Offer<Value>& offer) {
      return offer.distance == nodes_[offer.node].distance;
    };
    for (std::size_t scanned = 0; scanned < labelled_count_;) {
      offer_count_ = 0;
      for (; scanned < labelled_count_; ++scanned) {
        if (is_enough(labelled_[scanned])) return level;
        scan<way>(labelled_[scanned], level);
      }
      // Many offers are beaten by a tight path before their level ends, and need no queue.
      for (const Offer<Value>& offer : std::span(offers_.data(), offer_count_)) {
        if (is_live(offer)) frontier_.push(offer);
      }
      frontier_.take_nearest(is_live, [&](const Offer<Value>& offer) {
        level = offer.distance;
        labelled_[labelled_count_++] = offer.node;
      });
    }
    return limit;
  }

  // The nodes of the last search, in the order in which they got their labels.
  std::span<const Index> labelled() const { return {labelled_.data(), labelled_count_}; }

  // The times if the last search's moves stopped after `delta`, at most the distance that it gave.
  std::vector<Value> after(const Value& delta) const {
    std::vector<Value> times(nodes_.size());
    const Value origin = moved(nodes_.front(), delta);
    for (Index node = 0; node < times.size(); ++node) {
      times[node] = moved(nodes_[node], delta) - origin;
    }
    return times;
  }

  void move(const Value& delta) {
    const Value origin = moved(nodes_.front(), delta);
    for (Node& node : nodes_) node.time = moved(node, delta) - origin;
  }

 private:
  struct Node {
    Value time{};
    Value distance{};
  };

  template <Way way>
  static Value gap(const Value& own_time, const Value& neighbour_time, const Value& length) {
    return (way == kOutward ? neighbour_time - own_time : own_time - neighbour_time) - length;
  }

  Value moved(const Node& node, const Value& delta) const {
    const Value step = std::min(node.distance, delta);
    return way_ == kOutward ? node.time - step : node.time + step;
  }

  // No processor can predict which edges improve a label, so this loop has no branch: it always
  // writes to both lists, and counts the entry only if it belongs there.
  template <Way way>
  void scan(Index node, const Value level) {
    const Index* const neighbours = residual_.neighbours();
    const Value* const lengths = residual_.lengths(way);
    Node* const nodes = nodes_.data();
    Index* labelled = labelled_.data() + labelled_count_;
    Offer<Value>* offers = offers_.data() + offer_count_;
    const Value time = nodes[node].time;
    const Index end = residual_.first_edge(node + 1);
    for (Index edge = residual_.first_edge(node); edge < end; ++edge) {
      const Index neighbour = neighbours[edge];
      const Value slack = gap<way>(time, nodes[neighbour].time, lengths[edge]);
      const Value distance = level + slack;
      const Value known = nodes[neighbour].distance;
      const std::size_t improves = distance < known;
      const std::size_t tight = slack == 0;
      nodes[neighbour].distance = distance < known ? distance : known;
      *labelled = neighbour;
      labelled += improves & tight;
      *offers = {distance, neighbour};
      offers += improves & ~tight;
    }
    labelled_count_ = labelled - labelled_.data();
    offer_count_ = offers - offers_.data();
  }

  const Residual<Value>& residual_;
  std::vector<Node> nodes_;
  Way way_ = kOutward;
  std::vector<Index> labelled_;
  std::size_t labelled_count_ = 0;
  std::vector<Offer<Value>> offers_;
  std::size_t offer_count_ = 0;
  Frontier<Value> frontier_;
};

}  // namespace cpmtrace::tuned
