// The search for a way round a full arc of the route, in a window of the network about that arc.
//
// Nodes are grouped in blocks by their numbers, and the window is a run of blocks. All nodes before
// it are taken to stay and all after it to move. That can only understate how far the times may
// move, so a move that it finds is a legal one. If it finds neither a move nor a detour, the window
// is doubled.
#pragma once

#include "methods/flow/tuned/frontier.hpp"
#include "methods/flow/tuned/residual.hpp"

namespace cpmtrace::tuned {

// A node's place on the route rises from the first node to the last. It is 0 off the route.
using Place = std::uint64_t;

// An edge, and the node that lists it.
struct Hop {
  Index from = kNone;
  Index edge = kNone;
};

template <typename Length>
class DetourSearch {
 public:
  // A block is about as long as the network is wide, so the lists of entries stay short.
  DetourSearch(const Crossings<Length>& crossings, const std::vector<Place>& places,
               std::vector<Length> times, std::uint64_t width)
      : crossings_(crossings),
        places_(places),
        times_(std::move(times)),
        block_bits_(static_cast<int>(std::bit_width(width + kShortestBlock)) - 1),
        offsets_(block_of(crossings.node_count() - 1) + 1),
        entries_(offsets_.size()),
        distances_(times_.size()),
        reached_by_(times_.size()) {
    for (Index node = 0; node < times_.size(); ++node) {
      for (Index edge = crossings.first_edge(node); edge < crossings.first_edge(node + 1); ++edge) {
        const Index last = block_of(crossings.neighbours()[edge]);
        for (Index block = block_of(node) + 1; block <= last; ++block)
          entries_[block].push_back({node, edge});
      }
    }
  }

  Length time_of(Index node) const { return times_[node] + offsets_[block_of(node)]; }

  // How far the end of the project was brought forward, at most `limit`. If that is 0, a detour
  // round the route's hop between these nodes ends at `goal()`.
  Length bypass(Index before, Index after, const Length& limit) {
    last_place_ = places_[before];
    debt_ = std::max<std::int64_t>(0, debt_ - kBlocksForEachBypass);
    for (Index margin = 1;; margin *= 2) {
      const Index low = block_of(std::min(before, after));
      first_block_ = low - std::min(low, margin);
      end_block_ = std::min<Index>(block_of(std::max(before, after)) + margin + 1, offsets_.size());
      debt_ += end_block_ - first_block_;
      if (search(limit)) return 0;
      if (nearest_ > 0) break;
    }
    for (Index node = begin_; node < end_; ++node)
      times_[node] -= std::min(distances_[node], nearest_);
    for (Index block = end_block_; block < offsets_.size(); ++block) offsets_[block] -= nearest_;
    return nearest_;
  }

  // Not where a cut must cross parts that lie far apart, such as two long parallel projects.
  bool has_stayed_local() const { return debt_ < kWholeSearches * std::ssize(offsets_); }

  Index goal() const { return goal_; }
  const Hop& reached_by(Index node) const { return reached_by_[node]; }

 private:
  static constexpr Index kShortestBlock = 16;
  static constexpr int kBlocksForEachBypass = 12;
  static constexpr int kWholeSearches = 32;

  Index block_of(Index node) const { return node >> block_bits_; }

  // Whether a tight detour was found. Those from the route itself are sought before any that would
  // rest on what is assumed of the nodes outside.
  bool search(const Length& limit) {
    begin_ = first_block_ << block_bits_;
    end_ = std::min<Index>(end_block_ << block_bits_, times_.size());
    nearest_ = limit;
    goal_ = kNone;
    frontier_.clear();
    labelled_.clear();
    for (Index node = end_; node-- > begin_;) {
      const bool stays = places_[node] != 0 && places_[node] <= last_place_;
      distances_[node] = stays ? Length{} : limit;
      if (stays) labelled_.push_back(node);
    }
    Length level{};
    scan_labelled(level);
    if (goal_ != kNone) return true;
    for (const Hop& hop : entries_[first_block_]) offer(hop, time_of(hop.from), level);
    while (level < nearest_) {
      scan_labelled(level);
      frontier_.take_nearest(
          [this](const Offer<Length>& next) { return next.distance == distances_[next.node]; },
          [&](const Offer<Length>& next) {
            level = next.distance;
            labelled_.push_back(next.node);
          });
      if (labelled_.empty()) break;
    }
    return false;
  }

  void scan_labelled(const Length& level) {
    for (std::size_t k = 0; k < labelled_.size() && goal_ == kNone; ++k) {
      const Index node = labelled_[k];
      const Length time = time_of(node);
      const Index end = crossings_.first_edge(node + 1);
      for (Index edge = crossings_.first_edge(node); edge < end; ++edge)
        offer({node, edge}, time, level);
    }
    labelled_.clear();
  }

  void offer(const Hop& hop, const Length& time, const Length& level) {
    const Index to = crossings_.neighbours()[hop.edge];
    if (to < begin_) return;
    const Length distance = level + time_of(to) - time - crossings_.lengths(kOutward)[hop.edge];
    const bool rejoins = places_[to] > last_place_;
    if (rejoins || to >= end_) {
      nearest_ = std::min(nearest_, distance);
      if (!rejoins || distance != 0 || goal_ != kNone) return;
      goal_ = to;
    } else if (distance < distances_[to]) {
      distances_[to] = distance;
      distance == level ? labelled_.push_back(to) : frontier_.push({distance, to});
    } else {
      return;
    }
    reached_by_[to] = hop;
  }

  const Crossings<Length>& crossings_;
  const std::vector<Place>& places_;
  // A node's time is its own entry plus its block's offset, so that a move is quick.
  std::vector<Length> times_;
  int block_bits_;
  std::vector<Length> offsets_;
  std::vector<std::vector<Hop>> entries_;  // By block: the hops into it or over it from before.

  std::int64_t debt_ = 0;  // The blocks that were lately searched beyond the allowance.

  Place last_place_ = 0;  // The route up to here stays.
  Index first_block_ = 0;
  Index end_block_ = 0;
  Index begin_ = 0;
  Index end_ = 0;
  std::vector<Length> distances_;
  std::vector<Hop> reached_by_;
  std::vector<Index> labelled_;
  Frontier<Length> frontier_;
  Length nearest_{};  // The distance of the nearest node that moves with the project's end.
  Index goal_ = kNone;
};

}  // namespace cpmtrace::tuned
