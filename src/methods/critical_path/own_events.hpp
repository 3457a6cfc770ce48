#pragma once

#include "model/schedule.hpp"
#include "worksheet/written.hpp"

namespace cpmtrace::checking {

// A student who was given predecessors draws a network of their own. These are the worksheet with
// its events matched to ours by their times, in each likely way; none unless nearly every event is
// there.
std::vector<Worksheet> with_own_events_matched(const Schedule& schedule,
                                               const Worksheet& worksheet);

}  // namespace cpmtrace::checking
