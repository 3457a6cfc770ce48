// Checks an answer against its proof by weak duality. It shares no code with the solvers: it adds
// up the schedule, adds up the bound, and compares.
#pragma once

#include "cpmtrace/project.hpp"
#include "cpmtrace/solution.hpp"

namespace cpmtrace {

// The first thing that is wrong with a solution or its proof, or nothing if it is proved optimal.
std::optional<std::string> certificate_fault(const Project& project, const Solution& solution);

// The same for the schedule alone, and for a path that comes with it.
std::optional<std::string> feasibility_fault(const Project& project, const Solution& solution);

// Whether a solution has the parts of which its kind's proof is made.
bool offers_proof(const Project& project, const Solution& solution);

// Whether a feasible solution's path shows that nothing is shorter.
bool is_bound_by_its_path(const Project& project, const Solution& solution);

}  // namespace cpmtrace
