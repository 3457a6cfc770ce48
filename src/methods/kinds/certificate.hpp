// Checks an answer against its proof by weak duality. It shares no code with the solvers: it adds
// up the schedule, adds up the bound, and compares.
#pragma once

#include "cpmtrace/project.hpp"
#include "cpmtrace/solution.hpp"

namespace cpmtrace {

// The first thing that is wrong with a solution or its proof, or nothing if it is proved optimal.
std::optional<std::string> certificate_fault(const Project& project, const Solution& solution);

}  // namespace cpmtrace
