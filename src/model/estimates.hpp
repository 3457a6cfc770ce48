#pragma once

#include "cpmtrace/problem.hpp"

namespace cpmtrace {

// Of the optimistic, likely and pessimistic times.
inline Number mean_of(const std::vector<Number>& estimates) {
  return (estimates[0] + 4 * estimates[1] + estimates[2]) / 6;
}

// Whether anything is said of how an activity's time may vary.
inline bool has_spread(const Activity& activity) {
  return !activity.estimates.empty() || activity.variance.has_value();
}

inline bool has_spread(const Problem& problem) {
  for (const Activity& activity : problem.activities) {
    if (has_spread(activity)) return true;
  }
  return false;
}

inline void drop_spreads(Problem& problem) {
  for (Activity& activity : problem.activities) {
    activity.estimates.clear();
    activity.variance.reset();
  }
}

}  // namespace cpmtrace
