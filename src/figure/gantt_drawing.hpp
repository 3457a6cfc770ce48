#pragma once

#include "cpmtrace/project.hpp"
#include "cpmtrace/solution.hpp"
#include "document/drawing/drawing.hpp"
#include "model/schedule.hpp"

namespace cpmtrace::figure {

// Every activity at its early start, with its float, and the parts of the divisible activity.
Drawing draw_gantt(const Project& project, const Solution& solution);

// Likewise at the given starts, by activity. Each bar's float reaches from its early start to its
// late finish, which is later by as much as the given schedule outlasts the critical path.
Drawing draw_gantt(const Schedule& schedule, const std::vector<Number>& starts);

std::vector<Number> late_starts(const Schedule& schedule);

}  // namespace cpmtrace::figure
