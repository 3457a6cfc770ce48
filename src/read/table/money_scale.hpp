// Costs that a header gives in thousands or millions.
#pragma once

#include "read/table/outline.hpp"

namespace cpmtrace::tabular {

// Costs are taken as written, so "Cost ($000)" cannot stand beside "Slope ($)" or "Overhead: $500".
void refuse_mixed_scales(const Outline& table, const Roles& roles);

}  // namespace cpmtrace::tabular
