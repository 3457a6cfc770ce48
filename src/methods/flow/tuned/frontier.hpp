// The nodes that a search has seen but not labelled, nearest first.
//
// Both kinds of queue give up all offers of the least distance at once, and pass over those that
// `is_live` rejects because a better one has come since.
#pragma once

#include <array>
#include <bit>
#include <concepts>
#include <limits>

#include "methods/flow/tuned/convex_network.hpp"

namespace cpmtrace::tuned {

template <typename Value>
struct Offer {
  Value distance{};
  Index node = 0;
};

// For any numbers: a binary heap.
template <typename Value>
class Frontier {
 public:
  void clear() { heap_.clear(); }

  void push(const Offer<Value>& offer) {
    heap_.push_back(offer);
    std::push_heap(heap_.begin(), heap_.end(), is_further);
  }

  template <typename IsLive, typename Take>
  void take_nearest(IsLive is_live, Take take) {
    Value nearest = -1;
    while (!heap_.empty() && (nearest < 0 || heap_.front().distance == nearest)) {
      std::pop_heap(heap_.begin(), heap_.end(), is_further);
      if (is_live(heap_.back())) {
        nearest = heap_.back().distance;
        take(heap_.back());
      }
      heap_.pop_back();
    }
  }

 private:
  // Ties go by node, as the order of equals differs between libraries.
  static bool is_further(const Offer<Value>& a, const Offer<Value>& b) {
    return a.distance != b.distance ? a.distance > b.distance : a.node > b.node;
  }

  std::vector<Offer<Value>> heap_;
};

// For machine integers: a radix heap. An offer's bucket is the highest bit in which its distance
// differs from the last one taken, so it is never compared with those far from it.
template <std::integral Value>
class Frontier<Value> {
 public:
  void clear() {
    for (auto& bucket : buckets_) bucket.clear();
    taken_ = 0;
    occupied_ = 0;
  }

  void push(const Offer<Value>& offer) {
    const auto bucket = std::bit_width(static_cast<std::uint64_t>(offer.distance ^ taken_));
    buckets_[bucket].push_back(offer);
    occupied_ |= std::uint64_t{1} << bucket;
  }

  template <typename IsLive, typename Take>
  void take_nearest(IsLive is_live, Take take) {
    while (occupied_ != 0) {
      std::vector<Offer<Value>>& bucket = buckets_[std::countr_zero(occupied_)];
      occupied_ &= occupied_ - 1;
      std::size_t live = 0;
      for (const Offer<Value> offer : bucket) {
        bucket[live] = offer;
        live += is_live(offer) ? 1 : 0;
      }
      bucket.resize(live);
      if (live == 0) continue;
      taken_ = bucket.front().distance;
      for (const Offer<Value>& offer : bucket) taken_ = std::min(taken_, offer.distance);
      // The others all go to lower buckets.
      for (const Offer<Value>& offer : bucket) offer.distance == taken_ ? take(offer) : push(offer);
      bucket.clear();
      return;
    }
  }

 private:
  std::array<std::vector<Offer<Value>>, std::numeric_limits<Value>::digits + 1> buckets_;
  Value taken_ = 0;
  std::uint64_t occupied_ = 0;  // A bit for each bucket.
};

}  // namespace cpmtrace::tuned
