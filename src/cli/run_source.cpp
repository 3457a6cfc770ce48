#include "cli/run_source.hpp"

#include "base/format.hpp"
#include "cli/examples.hpp"
#include "cli/terminal.hpp"
#include "cpmtrace/error.hpp"
#include "marking/trace_check.hpp"
#include "system/problem_bytes.hpp"
#include "system/trace_file.hpp"

namespace cpmtrace::cli {
namespace {

// Passes a step on only once the rules confirm it, so that a wrong trace is never explained.
class ConfirmedRun : public EventSink {
 public:
  ConfirmedRun(const std::string& source, EventSink& sink) : source_(source), sink_(sink) {}

  void begin(const Project& project, const Run& run) override {
    check_.begin(project, run);
    sink_.begin(project, run);
  }

  void record(const Event& event) override {
    check_.record(event);
    if (check_.marking().first_error()) {
      const std::size_t confirmed = check_.marking().trace_steps.value_or(0);
      const std::string place = std::holds_alternative<Started>(event) ? "the start"
                                : std::holds_alternative<Finished>(event)
                                    ? "the answer"
                                    : fmt::format("step {}", confirmed + 1);
      throw InputError(source_, 0, place + " of this trace is wrong; 'cpmtrace check' tells how");
    }
    sink_.record(event);
  }

 private:
  const std::string& source_;
  EventSink& sink_;
  TraceCheck check_;
};

}  // namespace

Solution record_run(const Project& project, SolverOptions options, EventSink& sink) {
  Progress progress("steps");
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
  if (example_meant_by(path)) return solved(problem.load(path));
  TraceFile file(path);
  if (!file.is_trace()) {
    return solved(problem.apply_to(
        problem_from_bytes(file.take_bytes(), file.source(), problem.read_options())));
  }
  if (problem.any_given() || method.any_given()) {
    throw InputError(file.source(), 0,
                     "a trace fixes its problem and its algorithm; leave those options out, or "
                     "give the problem file instead");
  }
  ConfirmedRun confirmed(file.source(), sink);
  return file.read(confirmed);
}

}  // namespace cpmtrace::cli
