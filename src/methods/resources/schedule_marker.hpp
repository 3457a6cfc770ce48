#pragma once

#include "marking/marking.hpp"
#include "methods/resources/parts.hpp"

namespace cpmtrace {

// `own` is the method's own answer.
Marking mark_schedule(ResourceTask task, const Project& project, const Run& run,
                      const Solution& own, const Worksheet& worksheet, const MarkOptions& options);

}  // namespace cpmtrace
