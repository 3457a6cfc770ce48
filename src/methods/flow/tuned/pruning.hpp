// Drops the arcs that crashing can never make critical, and puts them back into an optimum.
//
// An arc is never critical if the longest way through it to the end, at normal times, is shorter
// than another from the same event is when fully crashed; and likewise from the start. In a table
// as people keep one, that drops the long arcs from loose ends to the project's end.
#pragma once

#include "cpmtrace/network.hpp"
#include "methods/flow/tuned/convex_network.hpp"

namespace cpmtrace::tuned {

template <typename Length, typename Amount>
class Pruning {
 public:
  // The arcs of `whole` are those of `arrows`. It is replaced by the part that is kept, whose nodes
  // are numbered by their early times, so that neighbours have near numbers.
  Pruning(const Network& arrows, ConvexNetwork<Length, Amount>& whole) : arrows_(arrows) {
    const Passes<Length> normal(whole, &Arc::first_segment);
    const Passes<Length> crashed(whole, &Arc::last_segment);
    const Length range = normal.early.back() - crashed.early.back();
    std::vector<std::uint8_t> from_start(whole.node_count);
    std::vector<std::uint8_t> to_end(whole.node_count);
    normal_lengths_.resize(whole.arcs.size());
    from_start.front() = to_end.back() = 1;
    for (const Index index : arcs_by_tail(whole).members) {
      const Arc& arc = whole.arcs[index];
      const Length& length = normal_lengths_[index] = whole.segments[arc.first_segment].length;
      if (from_start[arc.tail] == 0 || normal.early[arc.tail] + length < crashed.early[arc.head] ||
          normal.late[arc.head] - length > crashed.late[arc.tail] + range) {
        continue;
      }
      from_start[arc.head] = 1;
      kept_.push_back(index);
    }
    for (auto index = kept_.rbegin(); index != kept_.rend(); ++index) {
      to_end[whole.arcs[*index].tail] |= to_end[whole.arcs[*index].head];
    }
    std::erase_if(kept_, [&](Index index) { return to_end[whole.arcs[index].head] == 0; });

    std::vector<std::pair<Length, Index>> nodes;
    for (Index node = 0; node < whole.node_count; ++node) {
      if ((from_start[node] & to_end[node]) != 0) nodes.emplace_back(normal.early[node], node);
    }
    std::sort(nodes.begin(), nodes.end());
    renamed_.resize(whole.node_count);
    for (Index rank = 0; rank < nodes.size(); ++rank) renamed_[nodes[rank].second] = rank;
    whole = kept_part(whole);
  }

  // A dropped arc takes its normal time and no flow. Every event is as early as it can be.
  State<Length, Amount> expand(State<Length, Amount> part) const {
    State<Length, Amount> whole{std::vector<Length>(arrows_.node_count()),
                                std::vector<Amount>(arrows_.arc_count())};
    std::vector<Length> lengths = normal_lengths_;
    for (Index k = 0; k < kept_.size(); ++k) {
      const auto [tail, head] = arrows_.arc(kept_[k]);
      whole.flows[kept_[k]] = std::move(part.flows[k]);
      Length& length = lengths[kept_[k]];
      length = std::min<Length>(length, part.times[renamed_[head]] - part.times[renamed_[tail]]);
    }
    for (NodeIndex node = 0; node < whole.times.size(); ++node) {
      for (const ArcIndex arc : arrows_.arcs_into(node)) {
        const Length finish = whole.times[arrows_.arc(arc).tail] + lengths[arc];
        whole.times[node] = std::max(whole.times[node], finish);
      }
    }
    return whole;
  }

 private:
  using Arc = ConvexArc<Amount>;

  ConvexNetwork<Length, Amount> kept_part(const ConvexNetwork<Length, Amount>& whole) const {
    ConvexNetwork<Length, Amount> part{renamed_.back() + 1, whole.unlimited};
    part.arcs.reserve(kept_.size());
    part.segments.reserve(whole.segments.size());
    for (const Index index : kept_) {
      const Arc& arc = whole.arcs[index];
      part.segments.insert(part.segments.end(), whole.segments.begin() + arc.first_segment,
                           whole.segments.begin() + arc.last_segment);
      part.finish_arc(renamed_[arc.tail], renamed_[arc.head], arc.low,
                      whole.segments[arc.last_segment].length);
    }
    return part;
  }

  const Network& arrows_;
  std::vector<Length> normal_lengths_;
  std::vector<Index> kept_;
  std::vector<Index> renamed_;  // By node, for those that are kept.
};

}  // namespace cpmtrace::tuned
