#pragma once

#include "cpmtrace/solver.hpp"

namespace cpmtrace {

// The method that the options choose for a kind of problem. Throws InputError if they do not suit.
Method method_for(Kind kind, const SolverOptions& options);

}  // namespace cpmtrace
