// The states that the search has finished with, by the set of jobs that each has begun.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "base/limits.hpp"
#include "base/random.hpp"

namespace cpmtrace {

// A set of jobs, with a hash that follows each change.
class JobSet {
 public:
  explicit JobSet(std::size_t jobs) : words_((jobs + 63) / 64) {}

  void flip(std::size_t job) {
    words_[job / 64] ^= std::uint64_t{1} << (job % 64);
    hash_ ^= Random(job).next();
  }
  bool has(std::size_t job) const { return (words_[job / 64] >> (job % 64) & 1U) != 0; }
  void add_all(const JobSet& other) {
    for (std::size_t k = 0; k < words_.size(); ++k) words_[k] |= other.words_[k];
  }
  const std::vector<std::uint64_t>& words() const { return words_; }
  // Has no meaning after add_all().
  std::uint64_t hash() const { return hash_; }

 private:
  std::vector<std::uint64_t> words_;
  std::uint64_t hash_ = 0;
};

template <typename Whole>
struct RunningJob {
  std::uint32_t job = 0;
  Whole finish{};
};

// Once it is full it takes no more, which slows the search but changes no answer. The sizes are
// reckoned, and not measured, so that this happens at the same node on every platform.
template <typename Whole>
class Explored {
 public:
  static constexpr std::size_t kMostBytes = 100 * limits::kMebibyte;

  explicit Explored(std::size_t value_bytes) : value_bytes_(value_bytes), slots_(256) {}

  // The node of a state that has begun just these jobs, is no later than `time`, and in which each
  // job ends by `time` or by its entry in `finishes`; or 0.
  std::size_t dominator(const JobSet& begun, const Whole& time,
                        const std::vector<Whole>& finishes) const {
    for (std::uint32_t k = slots_[slot_of(begun)].first; k != 0; k = states_[k - 1].next) {
      const State& state = states_[k - 1];
      if (state.time > time) continue;
      const auto running = running_in(state);
      const auto is_no_later = [&](const RunningJob<Whole>& entry) {
        return entry.finish <= time || entry.finish <= finishes[entry.job];
      };
      if (std::all_of(running.begin(), running.end(), is_no_later)) return state.node;
    }
    return 0;
  }

  void add(const JobSet& begun, const Whole& time, std::span<const RunningJob<Whole>> running,
           std::size_t node) {
    if (bytes_ > kMostBytes) return;
    if (2 * sets_ >= slots_.size()) grow();
    Slot& slot = slots_[slot_of(begun)];
    if (slot.first == 0) {
      slot = {begun.hash(), static_cast<std::uint32_t>(words_.size())};
      words_.insert(words_.end(), begun.words().begin(), begun.words().end());
      ++sets_;
      bytes_ += 64 + 8 * begun.words().size();
    }
    // Those that the new state dominates would only lengthen the list.
    for (std::uint32_t* link = &slot.first; *link != 0;) {
      State& old = states_[*link - 1];
      if (dominates(time, running, old)) {
        *link = old.next;
      } else {
        link = &old.next;
      }
    }
    states_.push_back({time, node, static_cast<std::uint32_t>(running_.size()),
                       static_cast<std::uint32_t>(running.size()), slot.first});
    slot.first = static_cast<std::uint32_t>(states_.size());
    running_.insert(running_.end(), running.begin(), running.end());
    bytes_ += 16 + (8 + value_bytes_) * (running.size() + 1);
  }

 private:
  struct Slot {
    std::uint64_t hash = 0;
    std::uint32_t words = 0;
    std::uint32_t first = 0;  // A position in `states_`, from 1.
  };
  struct State {
    Whole time;
    std::size_t node;
    std::uint32_t running;
    std::uint32_t count;
    std::uint32_t next;
  };

  std::span<const RunningJob<Whole>> running_in(const State& state) const {
    return {running_.data() + state.running, state.count};
  }

  bool dominates(const Whole& time, std::span<const RunningJob<Whole>> running,
                 const State& old) const {
    if (time > old.time) return false;
    const auto theirs = running_in(old);
    return std::all_of(running.begin(), running.end(), [&](const RunningJob<Whole>& ours) {
      return ours.finish <= old.time ||
             std::any_of(theirs.begin(), theirs.end(), [&](const RunningJob<Whole>& entry) {
               return entry.job == ours.job && ours.finish <= entry.finish;
             });
    });
  }

  std::size_t slot_of(const JobSet& set) const {
    const std::size_t mask = slots_.size() - 1;
    auto k = static_cast<std::size_t>(set.hash() & mask);
    while (slots_[k].first != 0 &&
           (slots_[k].hash != set.hash() ||
            !std::equal(set.words().begin(), set.words().end(), words_.begin() + slots_[k].words)))
      k = (k + 1) & mask;
    return k;
  }

  void grow() {
    std::vector<Slot> wider(2 * slots_.size());
    for (const Slot& slot : slots_) {
      if (slot.first == 0) continue;
      auto k = static_cast<std::size_t>(slot.hash & (wider.size() - 1));
      while (wider[k].first != 0) k = (k + 1) & (wider.size() - 1);
      wider[k] = slot;
    }
    slots_ = std::move(wider);
  }

  std::size_t value_bytes_;
  std::size_t bytes_ = 0;
  std::size_t sets_ = 0;
  std::vector<Slot> slots_;
  std::vector<std::uint64_t> words_;
  std::vector<State> states_;
  std::vector<RunningJob<Whole>> running_;
};

}  // namespace cpmtrace
