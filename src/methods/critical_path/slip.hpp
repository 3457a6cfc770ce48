// "Find the slip" for the two passes. One cell breaks its rule, as students break it, and every
// other cell follows from the cells as they stand.
#pragma once

#include <cstdint>

#include "figure/nodes/node_scene.hpp"
#include "marking/mistakes.hpp"
#include "model/activity_times.hpp"

namespace cpmtrace {

struct SlippedPasses {
  ActivityTimes times;  // With the slip, and all that follows from it.
  std::size_t activity = 0;
  figure::BoxCell cell = figure::BoxCell::early_start;
  Mistake mistake = Mistake::arithmetic;
  Number right;  // What the cell should hold.

  const Number& written(figure::BoxCell which, std::size_t of) const;
};

// It depends on the durations and links alone, so a sheet, its key and its marking agree without
// storing it.
SlippedPasses slipped_passes(const Project& project);

// The seed of a problem's slip.
std::uint64_t slip_seed(const Project& project);

}  // namespace cpmtrace
