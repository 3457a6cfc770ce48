#include "cli/run_source.hpp"

#include "api/trace_check.hpp"
#include "cli/examples.hpp"
#include "cli/terminal.hpp"
#include "cpmtrace/error.hpp"
#include "methods/registry.hpp"
#include "narration/phrases.hpp"
#include "system/problem_bytes.hpp"
#include "system/trace_file.hpp"

namespace cpmtrace::cli {
namespace {

// Passes a run on until it has taken one step more than is wanted, and then stops it.
class FirstSteps : public EventSink {
 public:
  struct Passed {};

  FirstSteps(EventSink& sink, std::size_t last_step) : sink_(sink), last_step_(last_step) {}

  void begin(const Project& project, const Run& run) override { sink_.begin(project, run); }
  void record_step(const GeneralStep& step) override { sink_.record_step(step); }
  void record(const Event& event) override {
    sink_.record(event);
    if (is_action(event) && steps_++ == last_step_) throw Passed();
  }

 private:
  EventSink& sink_;
  std::size_t last_step_;
  std::size_t steps_ = 0;
};

// Where the steps that nobody reads would take long, the tuned solver gives the answer.
void record_first_steps(const Project& project, const SolverOptions& options, EventSink& sink,
                        std::size_t last_step) {
  const bool can_skip =
      Phrases(project).is_huge() && method_for(project.kind(), options).solve_fast != nullptr;
  FirstSteps first(sink, can_skip ? last_step : SIZE_MAX);
  try {
    record_run(project, options, first);
  } catch (const FirstSteps::Passed&) {
    sink.record(Finished{solve(project, options)});
  }
}

}  // namespace

Solution record_run(const Project& project, SolverOptions options, EventSink& sink) {
  Progress progress(std::string(method_for(project.kind(), options).progress_unit));
  options.on_progress = [&](std::size_t steps) { progress.update(steps); };
  return solve(project, options, &sink);
}

std::unique_ptr<Project> load_run(const std::string& path, const ProblemOptions& problem,
                                  const MethodOptions& method, EventSink& sink,
                                  std::size_t last_step) {
  const auto solved = [&](Project loaded) {
    auto project = std::make_unique<Project>(std::move(loaded));
    record_first_steps(*project, method.solver_options(), sink, last_step);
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
