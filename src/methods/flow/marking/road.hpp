// The road from a problem's start to its goal, and how much of it some steps cover.
//
// Every legal route passes the same durations (or, in Jewell's method, the same W), so progress is
// a point on one line. The moves of the model solution cut that line into stages of equal worth.
// Ground counts once: splitting, repeating or padding steps gains nothing.
#pragma once

#include "methods/flow/rules/rules.hpp"

namespace cpmtrace::checking {

// Rises as a run goes on. It is taken from the schedule itself, whatever figures stand beside it.
Time progress_of(const Rules& rules, const Position& at);

// What one step did, as a stretch of the road.
struct Stride {
  Time from;
  Time right_to;                    // The move is right as far as this.
  Time to;                          // Where it took the student.
  std::optional<Time> right_again;  // A wrong cut that is held on may be the best from here on.
  bool has_wrong_move = false;
  bool has_slip = false;  // A wrong value or path.
  bool names_a_move = false;
  bool may_leap = false;  // It does not show one cut at one rate, so it may pass over several.
};

struct RoadShares {
  std::size_t stages = 0;
  Number right;                // Of the whole road, the share that right moves cover.
  Number spoilt;               // The share that only wrong moves cover.
  bool has_idle_leap = false;  // A step claimed ground without showing the work for it.
};

// `is_done` forgives less than a stage at the end, which a slip in the figures may have hidden.
RoadShares shares_of_the_road(const Rules& rules, const std::vector<Stride>& strides, bool is_done);

}  // namespace cpmtrace::checking
