// Marks the arrow network that a student drew for a table of predecessors.
#pragma once

#include "marking/marking.hpp"

namespace cpmtrace::checking {

struct MarkedDrawing {
  std::vector<Finding> findings;
  std::vector<Text> remarks;
  Number share;  // From 0 to 1.
  // The problem on the student's own events, if the arrows make a network that is near enough to
  // the true one for later work on it to be as hard.
  std::optional<Problem> own;
};

// Each arrow is its first event, its last event and, unless it is a dummy, its activity.
MarkedDrawing mark_drawing(const Project& project, const std::vector<Names>& arrows);

}  // namespace cpmtrace::checking
