// The work curve or the cost curve, with the way that runs take along it.
#pragma once

#include "document/drawing/drawing.hpp"
#include "figure/curve_progress.hpp"

namespace cpmtrace::figure {

// The curve of a divisible or time-cost solution, with the way of each run. Given a step, the one
// run is shown up to its end, on axes that are the same for every step.
Drawing draw_curve(const Project& project, const Solution& solution,
                   std::vector<CurveProgress> runs, std::optional<std::size_t> step);

}  // namespace cpmtrace::figure
