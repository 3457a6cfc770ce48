#include "methods/kinds/proof_audit.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "cpmtrace/solver.hpp"
#include "marking/audit.hpp"
#include "methods/kinds/certificate.hpp"
#include "model/schedule.hpp"

namespace cpmtrace::checking {

namespace {

void check_path_of(const Project& project, const Solution& solution) {
  if (solution.path.empty()) return;
  const Network& network = project.network();
  NodeIndex node = network.first();
  Number length;
  for (const ArcIndex arc : solution.path) {
    if (network.arc(arc).tail != node)
      refuse_trace("path", project.arc_name(arc), "The path is broken there.");
    node = network.arc(arc).head;
    length += project.crash_time(arc);
  }
  if (node != network.last()) refuse_trace("path", "", "The path does not reach the last event.");
  expect("length of the path", length,
         cpmtrace::earliest_times(network, crash_times(project)).back());
}

void check_curve(const Solution& solution, const Solution& right) {
  for (std::size_t k = 0; k < std::min(solution.curve.size(), right.curve.size()); ++k) {
    expect(fmt::format("duration at point {} of the curve", k + 1), solution.curve[k].duration,
           right.curve[k].duration);
    expect(fmt::format("value at point {} of the curve", k + 1), solution.curve[k].value,
           right.curve[k].value);
  }
  expect("number of points on the curve", solution.curve.size(), right.curve.size());
  if (solution.whole_curve != right.whole_curve)
    refuse_trace("whole_curve", "false", "The curve is whole.");
  expect("last_slope", solution.last_slope, right.last_slope);
  expect("marginal_time", solution.marginal_time, right.marginal_time);
}

}  // namespace

void check_certificate(const Project& project, const Solution& solution) {
  if (const auto fault = certificate_fault(project, solution)) {
    refuse_trace("the proof", "", say("It does not hold: @.", *fault));
  }
}

void check_proof(const Project& project, const Run& run, const Solution& solution,
                 const Solution& optimum) {
  check_certificate(project, solution);
  check_path_of(project, solution);
  if (solution.whole_curve) return check_curve(solution, optimum);
  // The textbook solver crosses more of the curve than the tuned one does.
  const SolverOptions options{.method = run.method, .whole_curve = false};
  check_curve(solution, make_solver(project.kind(), options)->solve(project, nullptr));
}

}  // namespace cpmtrace::checking
