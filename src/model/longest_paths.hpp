#pragma once

#include "model/schedule.hpp"

namespace cpmtrace {

inline constexpr std::size_t kMostPathsListed = 10'000;

struct PathWithLength {
  // Its activities. In arrow form also the dummies between them.
  std::vector<ArcIndex> arcs;
  Number length;  // With its lags, and any wait before its first activity.
};

struct LongestPaths {
  Number count;                // Of all paths.
  bool count_is_exact = true;  // Counting stops at 10^500, to bound the memory.
  // Longest first, and of equal ones the first in the file.
  std::vector<PathWithLength> longest;
};

// The `most` longest paths through the links as they were written, for durations by ArcIndex. The
// work is in proportion to what is listed, however many paths there are. Fewer are listed where
// they would come to millions of names.
LongestPaths longest_paths(const Project& project, const std::vector<Number>& durations,
                           std::size_t most);

// The length of a path that was found at normal times, once its activities take `durations`. The
// links must be fixed arcs.
Number length_at(const Project& project, const PathWithLength& path,
                 const std::vector<Number>& durations);

// The arcs of the longest way from the first event to the last that takes exactly these activities,
// with our dummies between them. Nothing if there is none.
std::optional<std::vector<ArcIndex>> arcs_along(const Project& project,
                                                const std::vector<ArcIndex>& activities);

}  // namespace cpmtrace
