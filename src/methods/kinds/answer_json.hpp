#pragma once

#include "base/json_writer.hpp"
#include "cpmtrace/project.hpp"
#include "cpmtrace/solution.hpp"

namespace cpmtrace {

// The members that an answer has because of its kind: the allocation or the costs, and the curve.
void write_kind_members(JsonWriter& json, const Project& project, const Solution& solution);

// How an answer stands to the optimum.
void write_shortfall(JsonWriter& json, const Project& project, const Solution& solution,
                     const Solution& optimum);

}  // namespace cpmtrace
