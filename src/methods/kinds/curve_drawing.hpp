// The work curve or the cost curve, with the way that runs take along it.
#pragma once

#include "document/drawing/drawing.hpp"
#include "trace/replay.hpp"

namespace cpmtrace::figure {

// The recordings are finished runs of a divisible or time-cost project; there is at least one.
Drawing draw_curve(const Project& project, const std::vector<const Recording*>& recordings);

// One run, up to the end of a step. The axes are the same for every step.
Drawing draw_progress(const Project& project, const Recording& recording, std::size_t step);

}  // namespace cpmtrace::figure
