// What the search works out before it starts: tails and exclusive sets for its lower bounds, and a
// good schedule for its upper one.
#pragma once

#include <numeric>

#include "cpmtrace/number.hpp"
#include "methods/resources/explored.hpp"
#include "methods/resources/serial_scheme.hpp"

namespace cpmtrace {

inline std::int64_t quotient_up(std::int64_t a, std::int64_t b) { return (a + b - 1) / b; }
inline Number quotient_up(const Number& a, const Number& b) { return -(-a / b).floor(); }

// The positions of the keys, the least first, and equal ones in their own order.
template <typename Whole>
std::vector<std::size_t> order_by(const std::vector<Whole>& keys) {
  std::vector<std::size_t> order(keys.size());
  std::iota(order.begin(), order.end(), 0);
  std::sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) {
    return keys[a] != keys[b] ? keys[a] < keys[b] : a < b;
  });
  return order;
}

// Jobs whose ties are all plain: each lag and each release has become a job that needs nothing.
template <typename Whole>
struct PlainJobs : Jobs<Whole> {
  explicit PlainJobs(const Jobs<Whole>& given) : Jobs<Whole>(given) {
    const auto add_wait = [&](const Whole& length, std::size_t next) {
      this->durations.push_back(length);
      this->after.push_back({{next, length}});
      return this->size() - 1;
    };
    for (std::size_t job = 0; job < given.size(); ++job) {
      if (given.releases[job] > 0) add_wait(given.releases[job], job);
      for (std::size_t k = 0; k < given.after[job].size(); ++k) {
        const auto& [next, offset] = given.after[job][k];
        if (offset == given.durations[job]) continue;
        const std::size_t wait = add_wait(offset - given.durations[job], next);
        this->after[job][k] = {wait, given.durations[job]};
      }
    }
    this->releases.assign(this->size(), Whole());
    this->demands.resize(this->size() * this->limits.size());

    std::vector<std::size_t> waiting = count_predecessors(*this);
    for (std::size_t job = 0; job < this->size(); ++job) {
      if (waiting[job] == 0) order.push_back(job);
    }
    for (std::size_t k = 0; k < order.size(); ++k) {
      for (const auto& tie : this->after[order[k]]) {
        if (--waiting[tie.job] == 0) order.push_back(tie.job);
      }
    }
    tails.resize(this->size());
    for (std::size_t k = order.size(); k-- > 0;) {
      for (const auto& tie : this->after[order[k]]) {
        tails[order[k]] =
            std::max<Whole>(tails[order[k]], this->durations[tie.job] + tails[tie.job]);
      }
    }
  }

  std::vector<std::size_t> order;  // Topological.
  std::vector<Whole> tails;        // The longest chain that follows each job's finish.
};

// Sets of jobs of which no two can overlap, for a link or for a resource. Each lists its jobs by
// falling tail. They are grown greedily from each job, and the longest few are kept.
template <typename Whole>
std::vector<std::vector<std::size_t>> exclusive_sets(const PlainJobs<Whole>& jobs) {
  constexpr std::size_t kMostSets = 12;
  constexpr std::size_t kMostSeeds = 100;
  const std::size_t count = jobs.size();
  std::vector<JobSet> later(count, JobSet(count));
  for (std::size_t k = count; k-- > 0;) {
    const std::size_t job = jobs.order[k];
    later[job].flip(job);
    for (const auto& tie : jobs.after[job]) later[job].add_all(later[tie.job]);
  }
  const auto exclude = [&](std::size_t a, std::size_t b) {
    for (std::size_t r = 0; r < jobs.limits.size(); ++r) {
      if (jobs.demands_of(a)[r] + jobs.demands_of(b)[r] > jobs.limits[r]) return true;
    }
    return later[a].has(b) || later[b].has(a);
  };
  std::vector<Whole> keys(count);
  for (std::size_t a = 0; a < count; ++a) {
    for (std::size_t b = 0; b < count; ++b) {
      if (exclude(a, b)) keys[a] -= jobs.durations[a] * 2 + jobs.durations[b];
    }
  }
  const std::vector<std::size_t> order = order_by(keys);
  std::vector<std::vector<std::size_t>> sets;
  std::vector<Whole> lengths;
  for (std::size_t seed = 0; seed < std::min(count, kMostSeeds); ++seed) {
    std::vector<std::size_t> set{order[seed]};
    Whole length = jobs.durations[order[seed]];
    for (const std::size_t job : order) {
      const auto is_apart = [&](std::size_t member) {
        return member != job && exclude(member, job);
      };
      if (jobs.durations[job] == 0 || !std::all_of(set.begin(), set.end(), is_apart)) continue;
      set.push_back(job);
      length += jobs.durations[job];
    }
    std::sort(set.begin(), set.end(), [&](std::size_t a, std::size_t b) {
      return jobs.tails[a] != jobs.tails[b] ? jobs.tails[a] > jobs.tails[b] : a < b;
    });
    if (std::count(sets.begin(), sets.end(), set) > 0) continue;
    sets.push_back(std::move(set));
    lengths.push_back(-length);
  }
  std::vector<std::vector<std::size_t>> longest;
  for (const std::size_t k : order_by(lengths)) {
    if (longest.size() < kMostSets) longest.push_back(std::move(sets[k]));
  }
  return longest;
}

template <typename Whole>
Whole last_finish_of(const Jobs<Whole>& jobs, const std::vector<Whole>& starts) {
  Whole end{};
  for (std::size_t job = 0; job < starts.size(); ++job)
    end = std::max<Whole>(end, starts[job] + jobs.durations[job]);
  return end;
}

// Seeks a shorter schedule, down to `goal`: shuffles the order a little, and then packs the jobs
// to the right and back to the left. The shuffles are seeded. `starts` may lack the waits.
template <typename Whole>
std::vector<Whole> improved_by_shuffling(const PlainJobs<Whole>& jobs, std::vector<Whole> starts,
                                         const Whole& goal, std::size_t rounds) {
  Jobs<Whole> mirror = jobs;
  mirror.after.assign(jobs.size(), {});
  for (std::size_t job = 0; job < jobs.size(); ++job) {
    for (const auto& tie : jobs.after[job])
      mirror.after[tie.job].push_back({job, jobs.durations[tie.job]});
  }
  const auto turned = [&](const Jobs<Whole>& way, std::vector<Whole> times) {
    for (std::size_t job = 0; job < times.size(); ++job)
      times[job] = -(times[job] + jobs.durations[job]);
    return serial_starts(way, order_by(times));
  };
  Random random(1);
  Whole best = last_finish_of(jobs, starts);
  std::vector<Whole> current = starts;
  current.resize(jobs.size());
  for (std::size_t round = 0; round < rounds && best > goal; ++round) {
    std::vector<std::size_t> order = order_by(current);
    for (std::size_t swaps = round == 0 ? 0 : 2 + random.below(6); swaps > 0; --swaps) {
      const std::size_t one = random.below(order.size());
      const std::size_t other = one + random.below(order.size() / 3 + 1);
      std::swap(order[one], order[std::min(other, order.size() - 1)]);
    }
    std::vector<Whole> trial = turned(jobs, turned(mirror, serial_starts<Whole>(jobs, order)));
    const Whole end = last_finish_of(jobs, trial);
    if (end < best) starts = trial;
    if (end <= best || random.one_in(8)) current = std::move(trial);
    best = std::min(best, end);
  }
  return starts;
}

}  // namespace cpmtrace
