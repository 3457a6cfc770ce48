#include <ostream>

#include "api/solution_json.hpp"
#include "cli/method_options.hpp"
#include "cli/problem_options.hpp"
#include "cli/terminal.hpp"
#include "cli/verdict.hpp"
#include "cpmtrace/error.hpp"
#include "document/back_ends.hpp"
#include "methods/narrate.hpp"
#include "methods/registry.hpp"
#include "methods/solving.hpp"
#include "system/files.hpp"
#include "system/large_pages.hpp"

namespace cpmtrace::cli {
namespace {

// Up to this size the textbook method is instant too, and where schedules tie it gives the one that
// the walkthrough shows.
constexpr std::size_t kMostActivitiesSolvedAsTaught = 100;

struct Unheard : EventSink {
  void record(const Event& /*event*/) override {}
};

class SolveCommand : public Command {
 public:
  Help help() const override {
    return {"solve", "Print the answer and its proof",
            "  cpmtrace solve plan.yaml\n"
            "  cpmtrace solve plan.csv --deadline 9 --format json"};
  }

  Arguments arguments() override {
    Arguments arguments{
        {"PROBLEM", "", "A problem file, or - for standard input", &path_},
        {"--format", "", "The default is text, or what -o ends in", &format_, {"text", "json"}},
        {"-o,--output", "FILE", "Write to this file", &output_},
        {"--whole-curve", "", "Find all of the cost curve above 10,000 activities too",
         &whole_curve_},
        {"--partial-curve", "", "Find only as much of the curve as the answer needs",
         &partial_curve_}};
    method_.declare(arguments);
    problem_.declare(arguments);
    return arguments;
  }

  ExitStatus run() override {
    if (whole_curve_ && partial_curve_)
      throw InputError("--whole-curve and --partial-curve contradict each other; keep one");
    prefer_large_pages_for(path_);
    const Project project = problem_.load(path_, method_);
    SolverOptions options = method_.solver_options();
    if (const Descriptor* invited = options.method ? nullptr : method_that_invites(project))
      notify(std::string(invited->invitation));
    Progress progress(std::string(method_for(project.kind(), options).progress_unit));
    options.whole_curve = whole_curve_ || (!partial_curve_ && whole_curve_is_affordable(project));
    const std::string path = output_.value_or("");
    const bool as_json = format_.value_or(path.ends_with(".json") ? "json" : "text") == "json";
    options.curve_from_normal = as_json && !partial_curve_;
    options.on_progress = [&](std::size_t steps) { progress.update(steps); };
    Unheard unheard;
    const bool as_taught = project.problem().activities.size() <= kMostActivitiesSolvedAsTaught;
    const Solution solution = solve(project, options, as_taught ? &unheard : nullptr);
    const Run run = run_for(project.kind(), options);
    const std::optional<Solution> optimum = optimum_beside(project, run, solution);
    progress.finish();
    if (!solution.whole_curve && !solution.curve.empty() && !partial_curve_) {
      notify(
          "the network is large, so only part of the cost curve was found; add --whole-curve for "
          "all of it");
    }

    OutputFile file(path);
    if (as_json) {
      write_solution_json(file.stream(), project, run, solution, optimum);
    } else {
      write_text(file.stream(), answer_report(project, run, solution, optimum),
                 {wants_colour(path)});
    }
    file.commit();
    return verdict_on(project, run, solution);
  }

 private:
  std::string path_;
  std::optional<std::string> format_;
  std::optional<std::string> output_;
  bool whole_curve_ = false;
  bool partial_curve_ = false;
  MethodOptions method_;
  ProblemOptions problem_;
};

}  // namespace

std::unique_ptr<Command> solve_command() { return std::make_unique<SolveCommand>(); }

}  // namespace cpmtrace::cli
