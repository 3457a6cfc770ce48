#pragma once

#include "cpmtrace/problem.hpp"
#include "model/choices.hpp"

namespace cpmtrace {

// Fills in default ids, refuses values that make no sense, and tells the kind. The precedences
// are checked when the network is built.
Kind validate(Problem& problem);

// Whether any cost depends on the project as a whole.
bool has_project_costs(const Problem& problem);

}  // namespace cpmtrace
