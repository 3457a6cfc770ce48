#pragma once

#include "cpmtrace/project.hpp"
#include "cpmtrace/solution.hpp"

namespace cpmtrace {

// U.
inline Number work_of(const Project& project) { return project.problem().work.value_or(0); }

// The answer from a method's last times and flow. Locations are filled in file order until the
// parts add up to U. The proof is a critical path at T0 and the flow beyond. The curve and the
// marginal time are left to the method.
Solution divisible_answer(const Project& project, std::vector<Number> times, Flow flow);

}  // namespace cpmtrace
