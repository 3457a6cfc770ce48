// Past these sizes figures are left out. docs/figures.md states them.
#pragma once

#include <cstddef>

namespace cpmtrace {

// For a network or a Gantt chart.
inline constexpr std::size_t kMostActivitiesDrawn = 60;
// For a network, dummies included.
inline constexpr std::size_t kMostArcsDrawn = 150;
// The steps drawn in one run, times the activities.
inline constexpr std::size_t kMostStepsTimesActivities = 2500;

}  // namespace cpmtrace
