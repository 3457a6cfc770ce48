// "Find the slip" for the two passes. One cell breaks its rule, as students break it, and every
// other cell follows from the cells as they stand.
#pragma once

#include "figure/illustrator.hpp"
#include "figure/nodes/node_scene.hpp"
#include "marking/mistakes.hpp"
#include "model/activity_times.hpp"
#include "narration/phrases.hpp"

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

// The worked passes, for the statement.
void add_slipped_work(const Phrases& words, Illustrator& illustrator, Section& section);
figure::NodeScene slipped_boxes(const SlippedPasses& slipped);

// What the slipped cell should have been, and why.
Text slip_in_words(const Phrases& words, const SlippedPasses& slipped);
Section slip_section(const Phrases& words);

}  // namespace cpmtrace
