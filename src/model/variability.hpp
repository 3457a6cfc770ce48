// What a problem's data leave open, for code that lays out or reads values and knows no method.
#pragma once

#include "cpmtrace/project.hpp"

namespace cpmtrace {

inline bool has_locations(const Project& project) { return project.kind() == Kind::divisible; }

// No activity can be shortened or given work.
inline bool has_fixed_times(const Project& project) {
  return project.kind() == Kind::critical_path;
}

inline bool has_crash_times(const Project& project) { return project.kind() == Kind::time_cost; }

}  // namespace cpmtrace
