// A recorded run, from a trace or from solving a problem.
#pragma once

#include "cli/method_options.hpp"
#include "cli/problem_options.hpp"
#include "trace/replay.hpp"

namespace cpmtrace::cli {

// Sends the run to `sink`, and returns the project to which its events refer. A trace is complete
// in itself, so options that would change it are refused. On a huge network, a run may leave out
// the steps after `last_step`.
std::unique_ptr<Project> load_run(const std::string& path, const ProblemOptions& problem,
                                  const MethodOptions& method, EventSink& sink,
                                  std::size_t last_step = SIZE_MAX);

// Solves by the textbook method, showing progress.
Solution record_run(const Project& project, SolverOptions options, EventSink& sink);

}  // namespace cpmtrace::cli
