#pragma once

#include "cpmtrace/project.hpp"
#include "cpmtrace/solution.hpp"
#include "document/drawing/drawing.hpp"

namespace cpmtrace::figure {

// Every activity at its early start, with its float, and the parts of the divisible activity.
Drawing draw_gantt(const Project& project, const Solution& solution);

}  // namespace cpmtrace::figure
