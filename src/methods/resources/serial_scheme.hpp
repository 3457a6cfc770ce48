// The serial scheme, which is a method of its own and gives the searches their first schedules.
#pragma once

#include <algorithm>
#include <functional>

#include "methods/resources/jobs.hpp"

namespace cpmtrace {

// What is free of each resource, as a step function of time.
template <typename Whole>
class Timeline {
 public:
  explicit Timeline(const std::vector<Whole>& limits)
      : resources_(limits.size()), times_(1), free_(limits) {}

  // Takes the demands from the first time, not before `start`, at which they fit throughout.
  Whole place(const Whole* demands, const Whole& duration, Whole start) {
    if (std::all_of(demands, demands + resources_, [](const Whole& q) { return q == 0; }))
      return start;
    Whole finish = start + duration;
    // The last piece is all free, so one that does not fit has a next.
    for (std::size_t k = piece_at(start); k < times_.size() && times_[k] < finish; ++k) {
      if (fits_in(demands, &free_[k * resources_], resources_)) continue;
      start = times_[k + 1];
      finish = start + duration;
    }
    const std::size_t first = split(start);
    for (std::size_t k = first, end = split(finish); k < end; ++k) {
      for (std::size_t r = 0; r < resources_; ++r) free_[k * resources_ + r] -= demands[r];
    }
    return start;
  }

 private:
  std::size_t piece_at(const Whole& time) const {
    return std::upper_bound(times_.begin(), times_.end(), time) - times_.begin() - 1;
  }

  std::size_t split(const Whole& time) {
    const std::size_t k = piece_at(time);
    if (times_[k] == time) return k;
    times_.insert(times_.begin() + k + 1, time);
    const auto row = free_.insert(free_.begin() + (k + 1) * resources_, resources_, Whole());
    std::copy(row - resources_, row, row);
    return k + 1;
  }

  std::size_t resources_;
  std::vector<Whole> times_;
  std::vector<Whole> free_;  // By piece, then by resource.
};

// One choice of a priority rule, in the jobs' units.
struct Decision {
  std::vector<std::size_t> ready;  // The best first.
  std::vector<std::size_t> started;
  Number time;
  Number earliest;  // What the links alone would allow.
};
using DecisionListener = std::function<void(const Decision&)>;

inline std::vector<std::size_t> ranks_in(const std::vector<std::size_t>& order) {
  std::vector<std::size_t> ranks(order.size());
  for (std::size_t rank = 0; rank < order.size(); ++rank) ranks[order[rank]] = rank;
  return ranks;
}

template <typename Whole>
std::vector<std::size_t> count_predecessors(const Jobs<Whole>& jobs) {
  std::vector<std::size_t> counts(jobs.size());
  for (const auto& ties : jobs.after) {
    for (const auto& tie : ties) ++counts[tie.job];
  }
  return counts;
}

// Takes the best job whose predecessors are placed, and places it at the earliest time that fits.
// `order` has the best job first.
template <typename Whole>
std::vector<Whole> serial_starts(const Jobs<Whole>& jobs, const std::vector<std::size_t>& order,
                                 const DecisionListener& listen = nullptr) {
  const std::vector<std::size_t> ranks = ranks_in(order);
  std::vector<std::size_t> unplaced = count_predecessors(jobs);
  std::vector<std::size_t> ready;  // Ranks, the best last.
  for (std::size_t rank = jobs.size(); rank-- > 0;) {
    if (unplaced[order[rank]] == 0) ready.push_back(rank);
  }
  std::vector<Whole> starts = jobs.releases;
  Timeline<Whole> timeline(jobs.limits);
  while (!ready.empty()) {
    const std::size_t job = order[ready.back()];
    const Whole earliest = starts[job];
    starts[job] = timeline.place(jobs.demands_of(job), jobs.durations[job], earliest);
    if (listen) {
      Decision decision{{}, {job}, starts[job], earliest};
      for (std::size_t k = ready.size(); k-- > 0;) decision.ready.push_back(order[ready[k]]);
      listen(decision);
    }
    ready.pop_back();
    for (const auto& [next, offset] : jobs.after[job]) {
      starts[next] = std::max<Whole>(starts[next], starts[job] + offset);
      if (--unplaced[next] > 0) continue;
      ready.insert(std::lower_bound(ready.begin(), ready.end(), ranks[next], std::greater<>()),
                   ranks[next]);
    }
  }
  return starts;
}

}  // namespace cpmtrace
