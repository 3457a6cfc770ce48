// The methods as a course teaches them. Each reports every step to the sink, if there is one.
#pragma once

#include "cpmtrace/solver.hpp"

namespace cpmtrace {

Solution solve_critical_path(const Project& project, const SolverOptions& options, EventSink* sink);
Solution solve_by_fulkerson(const Project& project, const SolverOptions& options, EventSink* sink);
Solution solve_by_jewell(const Project& project, const SolverOptions& options, EventSink* sink);
Solution solve_by_kobayashi(const Project& project, const SolverOptions& options, EventSink* sink);

}  // namespace cpmtrace
