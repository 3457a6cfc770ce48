#include "base/utf8.hpp"
#include "cli/method_options.hpp"
#include "cli/problem_options.hpp"
#include "exercise/worksheet_workbook.hpp"
#include "methods/model_worksheets.hpp"
#include "methods/registry.hpp"
#include "system/files.hpp"
#include "worksheet/worksheet_writer.hpp"

namespace cpmtrace::cli {
namespace {

class WorksheetCommand : public Command {
 public:
  Help help() const override {
    return {"worksheet", "Write a blank worksheet for check, or a solved one",
            "  cpmtrace worksheet plan.yaml -o mine.xlsx\n"
            "  cpmtrace worksheet plan.yaml --algorithm " +
                sample_algorithm() + " --solved"};
  }

  Arguments arguments() override {
    Arguments arguments{
        {"PROBLEM", "", "A problem file, or - for standard input", &path_},
        {"--solved", "", "Fill in the steps and the answer", &solved_},
        {"-o,--output", "FILE", "Write to this file; a workbook if it ends in .xlsx", &output_}};
    method_.declare(arguments);
    problem_.declare(arguments);
    return arguments;
  }

  ExitStatus run() override {
    const Project project = problem_.load(path_, method_);
    const SolverOptions options = method_.solver_options();
    const std::string output = output_.value_or("");
    if (lower_case(output).ends_with(".xlsx")) {
      const Run run = run_for(project.kind(), options);
      write_file(output, solved_ ? filled_workbook(project, run, solved_worksheet(project, options))
                                 : blank_workbook(project, run, ""));
    } else {
      write_file(output, solved_ ? worksheet_yaml(solved_worksheet(project, options))
                                 : blank_worksheet(project, options));
    }
    return kDone;
  }

 private:
  std::string path_;
  bool solved_ = false;
  std::optional<std::string> output_;
  MethodOptions method_;
  ProblemOptions problem_;
};

}  // namespace

std::unique_ptr<Command> worksheet_command() { return std::make_unique<WorksheetCommand>(); }

}  // namespace cpmtrace::cli
