#pragma once

#include "marking/written.hpp"
#include "methods/flow/rules/rules.hpp"

namespace cpmtrace::checking {

// Covers leave no mark on the times, so a worksheet that omits some is read a second time.
Marking mark_flow_method(const Rules& rules, const Worksheet& worksheet, const MarkOptions& options,
                         bool may_omit_covers);

Marking mark_critical_path(const Project& project, const Worksheet& worksheet,
                           const MarkOptions& options);

// Adds up the marks of the steps and the answer, and `missing` more that are still to earn.
void add_up(Marking& marking, std::size_t missing);

}  // namespace cpmtrace::checking
