#include "methods/solving.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "methods/planning/planning.hpp"
#include "methods/registry.hpp"
#include "methods/resources/solving.hpp"
#include "model/presentation.hpp"
#include "trace/general_step.hpp"

namespace cpmtrace {
namespace {

[[noreturn]] void blame(const Descriptor& method, std::string_view fault) {
  throw MethodFault(fmt::format("the algorithm '{}' is at fault: {}", method.name(), fault));
}

// The trace's reader allows no control characters or stray spaces, so none may be written.
void tidy(std::string& text) { text = std::string(trimmed(printable(text))); }

void tidy(GeneralStep& step) {
  tidy(step.name);
  tidy(step.reason);
  const auto tidy_names = [](auto&... lists) {
    (std::for_each(lists.begin(), lists.end(), [](auto& named) { tidy(named.first); }), ...);
  };
  tidy_names(step.events, step.activities, step.numbers, step.event_values, step.activity_values);
}

// Stands between a solver of general steps and the sink, so that whatever the solver reports
// reaches the sink as steps that can be written, read back and told.
class Relay : public EventSink {
 public:
  Relay(const Descriptor& method, const Project& project, EventSink& sink)
      : method_(method),
        guard_(project, method.algorithm.description.pseudocode.size()),
        sink_(sink) {}

  void record(const Event& event) override {
    if (const auto* began = std::get_if<PhaseBegan>(&event)) phase_ = began->phase;
    if (const auto step = as_general_step(event, phase_)) record_step(*step);
  }

  void record_step(const GeneralStep& reported) override {
    GeneralStep step = reported;
    tidy(step);
    ++steps_;
    is_forwarding_ = true;
    if (const auto fault = guard_.fault(step))
      blame(method_, fmt::format("in step {}, {}", steps_, *fault));
    sink_.record_step(step);
    is_forwarding_ = false;
  }

  // After an exception: whether it came from beyond the solver.
  bool is_forwarding() const { return is_forwarding_; }

 private:
  const Descriptor& method_;
  StepGuard guard_;
  EventSink& sink_;
  std::optional<Phase> phase_;
  std::size_t steps_ = 0;
  bool is_forwarding_ = false;
};

void certify(const Descriptor& method, const Project& project, const Run& run, Solution& solution) {
  const auto [fault, is_proved] = method.certify(project, run, solution);
  if (fault) blame(method, "its answer failed the certificate: " + *fault);
  solution.proved_optimal = is_proved;
}

// Opens and closes the run itself, and passes on no answer unchecked.
Solution solve_in_general_steps(const Descriptor& method, const Project& project,
                                const SolverOptions& options, EventSink* sink) {
  const Run run = run_for(project.kind(), options);
  if (has_limit(project) && !method.uses_resources && !method.node_form_of) {
    throw InputError(project.problem().source, 0,
                     fmt::format("the algorithm '{}' cannot keep to the limits of resources; leave "
                                 "them out, or use shortest",
                                 method.name()));
  }
  if (const std::size_t count = project.problem().activities.size();
      count > method.most_activities) {
    throw InputError(
        project.problem().source, 0,
        fmt::format("the algorithm '{}' has a limit of {} activities, as it would take "
                    "very long on these {}; choose another with --algorithm",
                    method.name(), method.most_activities, count));
  }
  const std::unique_ptr<Solver> solver = method.algorithm.make_solver(options);
  if (!solver) blame(method, "make_solver gave no solver");
  std::optional<Relay> relay;
  if (sink != nullptr) {
    relay.emplace(method, project, *sink);
    sink->begin(project, run);
    sink->record(Started{});
  }
  Solution solution;
  try {
    solution = sink == nullptr && method.solve_fast != nullptr
                   ? method.solve_fast(project, options)
                   : solver->solve(project, relay ? &*relay : nullptr);
  } catch (const std::logic_error& error) {
    if (relay && relay->is_forwarding()) throw;
    blame(method, error.what());
  }
  complete_schedule(project, solution);
  if (!method.has_curve) solution.curve.clear();
  certify(method, project, run, solution);
  if (sink != nullptr) sink->record(Finished{solution});
  return solution;
}

// Holds a solver to the problems that its method takes.
class RegisteredSolver : public Solver {
 public:
  explicit RegisteredSolver(SolverOptions options) : options_(std::move(options)) {}

  Solution solve(const Project& project, EventSink* sink) const override {
    const Descriptor& method = method_for(project.kind(), options_);
    if (method.form.is_general()) return solve_in_general_steps(method, project, options_, sink);
    return method.algorithm.make_solver(options_)->solve(project, sink);
  }

 private:
  SolverOptions options_;
};

}  // namespace

std::unique_ptr<Solver> make_solver(Kind kind, const SolverOptions& options) {
  SolverOptions settled = options;
  settled.method = method_for(kind, options).method;
  return std::make_unique<RegisteredSolver>(std::move(settled));
}

Solution solve(const Project& project, const SolverOptions& options, EventSink* sink) {
  require_task_allows(project, method_for(project.kind(), options));
  // A node form differs only in the steps that it reports.
  if (sink != nullptr && in_nodes(project))
    return make_solver(project.kind(), options_as_shown(project, options))->solve(project, sink);
  const Descriptor& method = method_for(project.kind(), options);
  if (method.form.is_general()) return make_solver(project.kind(), options)->solve(project, sink);
  Solution solution = sink == nullptr && method.solve_fast != nullptr
                          ? method.solve_fast(project, options)
                          : make_solver(project.kind(), options)->solve(project, sink);
  certify(method, project, run_for(project.kind(), options), solution);
  return solution;
}

std::optional<Solution> optimum_beside(const Project& project, const Run& run,
                                       const Solution& solution) {
  if (solution.proved_optimal || descriptor_of(run.method).has_own_question) return std::nullopt;
  return solve(project, {.whole_curve = false});
}

}  // namespace cpmtrace
