#include <ostream>

#include "api/trace_check.hpp"
#include "cli/method_options.hpp"
#include "cli/problem_options.hpp"
#include "cli/terminal.hpp"
#include "cpmtrace/error.hpp"
#include "document/back_ends.hpp"
#include "marking/report.hpp"
#include "methods/mark.hpp"
#include "methods/registry.hpp"
#include "system/files.hpp"
#include "system/trace_file.hpp"
#include "system/worksheet_file.hpp"

namespace cpmtrace::cli {
namespace {

class WatchedCheck : public TraceCheck {
 public:
  void record(const Event& event) override {
    TraceCheck::record(event);
    progress_.update(marking().trace_steps.value_or(0));
  }

 private:
  Progress progress_{"steps"};
};

class CheckCommand : public Command {
 public:
  Help help() const override {
    return {"check", "Mark a hand computation, or confirm a trace",
            "  cpmtrace check plan.yaml mine.yaml\n"
            "  cpmtrace check plan.csv mine.xlsx --deadline 9 --hint\n"
            "  cpmtrace check trace.yaml"};
  }

  Arguments arguments() override {
    Arguments arguments{
        {"PROBLEM", "", "A problem file; or a trace, which needs no worksheet", &path_},
        {"WORKSHEET", "", "The steps or the answer, as YAML or a table", &worksheet_},
        {"--hint", "", "Tell where and which rule, but no value", &hint_},
        {"--column", "HEADING=ROLE", "Say what a heading in the worksheet means: a key, or skip",
         &columns_},
        {"--format", "", "The default is text, or what -o ends in", &format_, {"text", "json"}},
        {"-o,--output", "FILE", "Write to this file", &output_}};
    method_.declare(arguments);
    problem_.declare(arguments);
    return arguments;
  }

  ExitStatus run() override {
    const Marking marking = worksheet_ ? mark_worksheet(*worksheet_) : check_trace();
    const std::string output = output_.value_or("");
    OutputFile file(output);
    if (format_ ? *format_ == "json" : output.ends_with(".json")) {
      write_marking_json(file.stream(), marking);
    } else {
      write_text(file.stream(), marking_report(marking), {.colour = wants_colour(output)});
    }
    file.commit();
    return marking.correct() ? kDone : kAnswerIsNo;
  }

 private:
  Marking mark_worksheet(const std::string& path) const {
    if (path == "-" && path_ == "-") {
      throw InputError("only one of the problem and the worksheet can come from standard input");
    }
    const Project project = problem_.load(path_, method_);
    const SolverOptions options = method_.solver_options();
    // A method's own options may be for the algorithm that the worksheet names.
    if (options.method || options.parameters.empty()) method_for(project.kind(), options);
    ColumnRoles roles;
    for (const std::string& ruling : columns_) roles.add(ruling);
    Marking marking = mark(project, read_worksheet(path, roles),
                           {.method = options.method,
                            .big_m = options.big_m,
                            .hint = hint_,
                            .parameters = options.parameters});
    if ((options.method && options.method != marking.method) ||
        (options.big_m && options.big_m != marking.big_m)) {
      notify("the worksheet has its own algorithm or M, and is marked by that");
    }
    return marking;
  }

  Marking check_trace() const {
    TraceFile file(path_);
    if (!file.is_trace()) {
      throw InputError(file.source(), 0,
                       "this is not a trace; to mark a hand computation, give the problem and then "
                       "the worksheet");
    }
    if (problem_.any_given() || method_.any_given() || hint_ || !columns_.empty()) {
      throw InputError(
          file.source(), 0,
          "a trace is checked as it stands; leave out all options but --format and -o");
    }
    WatchedCheck check;
    file.confirm(check);
    return check.marking();
  }

  std::string path_;
  std::optional<std::string> worksheet_;
  bool hint_ = false;
  std::vector<std::string> columns_;
  std::optional<std::string> format_;
  std::optional<std::string> output_;
  MethodOptions method_;
  ProblemOptions problem_;
};

}  // namespace

std::unique_ptr<Command> check_command() { return std::make_unique<CheckCommand>(); }

}  // namespace cpmtrace::cli
