#include "cli/run_source.hpp"

#include "api/trace_check.hpp"
#include "cli/examples.hpp"
#include "cli/terminal.hpp"
#include "cpmtrace/error.hpp"
#include "methods/registry.hpp"
#include "system/problem_bytes.hpp"
#include "system/trace_file.hpp"

namespace cpmtrace::cli {

Solution record_run(const Project& project, SolverOptions options, EventSink& sink) {
  Progress progress(std::string(method_for(project.kind(), options).progress_unit));
  options.on_progress = [&](std::size_t steps) { progress.update(steps); };
  return solve(project, options, &sink);
}

std::unique_ptr<Project> load_run(const std::string& path, const ProblemOptions& problem,
                                  const MethodOptions& method, EventSink& sink) {
  const auto solved = [&](Project loaded) {
    auto project = std::make_unique<Project>(std::move(loaded));
    record_run(*project, method.solver_options(), sink);
    return project;
  };
  if (example_meant_by(path)) return solved(problem.load(path, method));
  TraceFile file(path);
  if (!file.is_trace()) {
    return solved(problem.apply_to(
        problem_from_bytes(file.take_bytes(), file.source(), problem.read_options(method))));
  }
  if (problem.any_given() || method.any_given()) {
    throw InputError(file.source(), 0,
                     "a trace fixes its problem and its algorithm; leave those options out, or "
                     "give the problem file instead");
  }
  ConfirmedRun confirmed(file.source(), sink);
  auto project = file.read(confirmed);
  if (!file.guessed_encoding().empty())
    notify(file.source() + ": " + encoding_notice(file.guessed_encoding()));
  return project;
}

}  // namespace cpmtrace::cli
