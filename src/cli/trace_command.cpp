#include "api/trace_io.hpp"
#include "cli/run_source.hpp"
#include "cli/verdict.hpp"
#include "methods/registry.hpp"
#include "system/files.hpp"

namespace cpmtrace::cli {
namespace {

class TraceCommand : public Command {
 public:
  Help help() const override {
    return {"trace", "Record every step as YAML",
            "  cpmtrace trace plan.yaml --algorithm " + sample_algorithm() +
                " -o trace.yaml\n"
                "  cpmtrace trace plan.yaml --big-m 100 | cpmtrace render -"};
  }

  Arguments arguments() override {
    Arguments arguments{{"PROBLEM", "", "A problem file, or - for standard input", &path_},
                        {"-o,--output", "FILE", "Write to this file", &output_}};
    method_.declare(arguments);
    problem_.declare(arguments);
    return arguments;
  }

  ExitStatus run() override {
    const Project project = problem_.load(path_, method_);
    const SolverOptions options = method_.solver_options();
    OutputFile file(output_.value_or(""));
    TraceWriter writer = trace_writer(file.stream(), project, options);
    const Solution solution = record_run(project, options, writer);
    file.commit();
    return verdict_on(project, run_for(project.kind(), options), solution);
  }

 private:
  std::string path_;
  std::optional<std::string> output_;
  MethodOptions method_;
  ProblemOptions problem_;
};

}  // namespace

std::unique_ptr<Command> trace_command() { return std::make_unique<TraceCommand>(); }

}  // namespace cpmtrace::cli
