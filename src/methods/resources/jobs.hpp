// What the solvers work on: the project with its times and demands scaled to whole numbers.
#pragma once

#include <cstdint>

#include "model/resources.hpp"

namespace cpmtrace {

// By resource.
using Limits = std::vector<std::optional<Number>>;
Limits limits_of(const Problem& problem);

// Job k is activity k. `Whole` is std::int64_t where every sum fits, and otherwise Number.
template <typename Whole>
struct Jobs {
  // The other job's start and this one's are at least `offset` apart.
  struct Tie {
    std::size_t job = 0;
    Whole offset{};
  };

  std::size_t size() const { return durations.size(); }
  const Whole* demands_of(std::size_t job) const { return demands.data() + job * limits.size(); }

  std::vector<Whole> durations;
  std::vector<Whole> releases;
  std::vector<Whole> limits;   // Of the resources that have one and are used.
  std::vector<Whole> demands;  // By job, then as in `limits`. They are 0 where the duration is.
  std::vector<std::vector<Tie>> after;
};

// The greatest number of which each of these is a whole multiple; 0 if all are 0.
Number common_measure(const std::vector<Number>& values);

// That of the durations, lags and earliest starts, or 1. Some best schedule has only its multiples.
Number time_grain(const Project& project);

// The least multiple of `grain` that is not below `value`.
Number rounded_up(const Number& value, const Number& grain);

// A project in units that make every number whole.
class WholeProject {
 public:
  WholeProject(const Project& project, const Limits& limits);

  const Number& grain() const { return grain_; }
  std::size_t size() const { return jobs_.size(); }
  // The problem's resource for a position in Jobs::limits.
  std::size_t resource(std::size_t position) const { return resources_[position]; }
  bool fits_machine() const { return fits_machine_; }

  // Calls `work` with the jobs in the quickest type that holds them.
  template <typename Work>
  auto visit(const Work& work) const {
    return fits_machine_ ? work(narrowed()) : work(jobs_);
  }

  template <typename Whole>
  std::vector<Number> in_time(const std::vector<Whole>& times) const {
    std::vector<Number> exact;
    exact.reserve(times.size());
    for (const Whole& time : times) exact.push_back(grain_ * time);
    return exact;
  }

  template <typename Whole>
  static Whole narrow(const Number& whole) {
    if constexpr (std::is_same_v<Whole, Number>) {
      return whole;
    } else {
      return whole.to_int64().value_or(INT64_MAX / 2);
    }
  }

 private:
  Jobs<std::int64_t> narrowed() const;

  Number grain_;
  Jobs<Number> jobs_;
  std::vector<std::size_t> resources_;
  bool fits_machine_ = false;
};

// Whether a job's demands fit in what is free.
template <typename Whole>
bool fits_in(const Whole* demands, const Whole* free, std::size_t resources) {
  for (std::size_t r = 0; r < resources; ++r) {
    if (demands[r] > free[r]) return false;
  }
  return true;
}

}  // namespace cpmtrace
