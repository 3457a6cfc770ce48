// The methods as large networks need them. They reach the textbook's duration, cost and curve, but
// take many of its steps at once, so they have none to show. docs/performance.md describes them.
#pragma once

#include "cpmtrace/solver.hpp"

namespace cpmtrace {

namespace tuned {

Solution descend_work_curve(const Project& project, const SolverOptions& options);
Solution climb_work_curve(const Project& project, const SolverOptions& options);
Solution crash(const Project& project, const SolverOptions& options);

}  // namespace tuned
}  // namespace cpmtrace
