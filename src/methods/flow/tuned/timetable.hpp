// The event times, and the search that moves them.
//
// The textbook labels, moves one cut until an arc is tight, and labels again. Dijkstra's search on
// the gaps makes all those moves at once: a node's distance is how far it would have moved by the
// time that it got its label.
#pragma once

#include "methods/flow/tuned/frontier.hpp"
#include "methods/flow/tuned/residual.hpp"

namespace cpmtrace::tuned {

template <typename Length>
class Timetable {
 public:
  explicit Timetable(const Crossings<Length>& crossings)
      : crossings_(crossings),
        nodes_(crossings.node_count()),
        labelled_(crossings.node_count() + 1),
        offers_(crossings.edge_count() + 1) {}

  const Length& operator[](Index node) const { return nodes_[node].time; }
  const Length& duration() const { return nodes_.back().time; }

  void assign(const std::vector<Length>& times) {
    for (Index node = 0; node < nodes_.size(); ++node) nodes_[node].time = times[node];
  }

  template <Way way>
  bool is_tight(Index node, Index edge) const {
    const Index neighbour = crossings_.neighbours()[edge];
    return gap<way>(nodes_[node].time, nodes_[neighbour].time, crossings_.lengths(way)[edge]) == 0;
  }

  // Labels nodes by rising distance from the sources (or to them, if inward), until `is_enough`
  // accepts one or none is nearer than `limit`. Gives the distance of that one, or else the limit.
  template <Way way, typename IsEnough>
  Length search(std::span<const Index> sources, const Length& limit, IsEnough is_enough) {
    way_ = way;
    for (Node& node : nodes_) node.distance = limit;
    frontier_.clear();
    labelled_count_ = 0;
    for (const Index source : sources) {
      nodes_[source].distance = 0;
      labelled_[labelled_count_++] = source;
    }
    Length level{};
    const auto is_live = [this](const Offer<Length>& offer) {
      return offer.distance == nodes_[offer.node].distance;
    };
    for (std::size_t scanned = 0; scanned < labelled_count_;) {
      offer_count_ = 0;
      for (; scanned < labelled_count_; ++scanned) {
        if (is_enough(labelled_[scanned])) return level;
        scan<way>(labelled_[scanned], level);
      }
      // Many offers are beaten by a tight path before their level ends, and need no queue.
      for (const Offer<Length>& offer : std::span(offers_.data(), offer_count_)) {
        if (is_live(offer)) frontier_.push(offer);
      }
      frontier_.take_nearest(is_live, [&](const Offer<Length>& offer) {
        level = offer.distance;
        labelled_[labelled_count_++] = offer.node;
      });
    }
    return limit;
  }

  // The nodes of the last search, in the order in which they got their labels.
  std::span<const Index> labelled() const { return {labelled_.data(), labelled_count_}; }

  // The times if the last search's moves stopped after `delta`, at most the distance that it gave.
  std::vector<Length> after(const Length& delta) const {
    std::vector<Length> times(nodes_.size());
    const Length origin = moved(nodes_.front(), delta);
    for (Index node = 0; node < times.size(); ++node) {
      times[node] = moved(nodes_[node], delta) - origin;
    }
    return times;
  }

  void move(const Length& delta) {
    const Length origin = moved(nodes_.front(), delta);
    for (Node& node : nodes_) node.time = moved(node, delta) - origin;
  }

 private:
  struct Node {
    Length time{};
    Length distance{};
  };

  template <Way way>
  static Length gap(const Length& own_time, const Length& neighbour_time, const Length& length) {
    return (way == kOutward ? neighbour_time - own_time : own_time - neighbour_time) - length;
  }

  Length moved(const Node& node, const Length& delta) const {
    const Length step = std::min(node.distance, delta);
    return way_ == kOutward ? node.time - step : node.time + step;
  }

  // No processor can predict which edges improve a label, so this loop has no branch: it always
  // writes to both lists, and counts the entry only if it belongs there.
  template <Way way>
  void scan(Index node, const Length level) {
    const Index* const neighbours = crossings_.neighbours();
    const Length* const lengths = crossings_.lengths(way);
    Node* const nodes = nodes_.data();
    Index* labelled = labelled_.data() + labelled_count_;
    Offer<Length>* offers = offers_.data() + offer_count_;
    const Length time = nodes[node].time;
    const Index end = crossings_.first_edge(node + 1);
    for (Index edge = crossings_.first_edge(node); edge < end; ++edge) {
      const Index neighbour = neighbours[edge];
      const Length slack = gap<way>(time, nodes[neighbour].time, lengths[edge]);
      const Length distance = level + slack;
      const Length known = nodes[neighbour].distance;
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

  const Crossings<Length>& crossings_;
  std::vector<Node> nodes_;
  Way way_ = kOutward;
  std::vector<Index> labelled_;
  std::size_t labelled_count_ = 0;
  std::vector<Offer<Length>> offers_;
  std::size_t offer_count_ = 0;
  Frontier<Length> frontier_;
};

}  // namespace cpmtrace::tuned
