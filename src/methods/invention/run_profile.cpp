#include "methods/invention/run_profile.hpp"

#include "methods/registry.hpp"

namespace cpmtrace {

void profile_run(const Project& project, const Run& run, EventSink& observer, RunProfile& profile) {
  SolverOptions options = options_for(run);
  options.whole_curve = false;
  profile.solution = make_solver(project.kind(), options)->solve(project, &observer);
  const Solution& solution = profile.solution;

  Workload& workload = profile.workload;
  workload.events = static_cast<int>(project.network().node_count());
  workload.arcs = static_cast<int>(project.network().arc_count());
  workload.out_of_reach = misses_deadline(project, solution);
  // The last step divides by the flow value, so that must be above 1.
  const bool divides = solution.flow && solution.flow->value > 1;
  profile[kFractional].reach(!solution.duration.is_integer() ? Nearness::kOnEveryRoute
                             : divides                       ? 2
                                                             : 4);
}

}  // namespace cpmtrace
