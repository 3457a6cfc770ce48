#include <stdexcept>

#include "cpmtrace/solver.hpp"
#include "methods/flow/tuned/tuned.hpp"
#include "methods/kinds/certificate.hpp"

namespace cpmtrace {

Solution solve(const Project& project, const SolverOptions& options, EventSink* sink) {
  Solution solution = make_tuned_solver(project.kind(), options)->solve(project, sink);
  if (const auto fault = certificate_fault(project, solution)) {
    throw std::logic_error("the answer failed its own certificate: " + *fault);
  }
  return solution;
}

}  // namespace cpmtrace
