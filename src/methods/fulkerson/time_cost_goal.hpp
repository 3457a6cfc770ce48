#pragma once

#include "cpmtrace/solver.hpp"

namespace cpmtrace {

// Sweeps down to a duration, or as near as it can; without one, to the shortest. It fills in the
// duration, the times, the durations, the flow of its last compression and the curve.
using SweepTo =
    std::function<Solution(const std::optional<Number>& stop, bool whole_curve, EventSink* sink)>;

// Sweeps to the problem's goal (its deadline, its least total cost or its shortest duration)
// and finds the flows of the proof.
Solution sweep_to_goal(const Project& project, const SweepTo& sweep_to, bool whole_curve,
                       EventSink* sink);

// Lengthens what was crashed for nothing, starts all early, and adds the path of the proof.
Solution with_schedule_completed(const Project& project, Solution solution);

}  // namespace cpmtrace
