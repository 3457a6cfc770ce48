#pragma once

#include "marking/marking.hpp"
#include "methods/flow/rules/rules.hpp"

namespace cpmtrace::checking {

// Covers leave no mark on the times, so a worksheet that omits some is read a second time.
Marking mark_flow_method(const Rules& rules, const Worksheet& worksheet, const MarkOptions& options,
                         bool may_omit_covers);

Marking mark_critical_path(const Project& project, const Worksheet& worksheet,
                           const MarkOptions& options);

}  // namespace cpmtrace::checking
