#include <ostream>

#include "api/trace_io.hpp"
#include "base/format.hpp"
#include "cli/run_source.hpp"
#include "cli/terminal.hpp"
#include "cli/verdict.hpp"
#include "methods/registry.hpp"
#include "system/files.hpp"

namespace cpmtrace::cli {
namespace {

// Passes a trace on, and warns once if it grows long: nobody can tell beforehand how many steps a
// method will take.
class LengthWatch : public std::streambuf {
 public:
  explicit LengthWatch(std::ostream& output) : output_(output) {}

 private:
  static constexpr std::streamsize kMegabytesToWarnAt = 10;

  std::streamsize xsputn(const char* text, std::streamsize size) override {
    if (room_ >= 0 && (room_ -= size) < 0) {
      notify(fmt::format(
          "warning: this trace is passing {} MB, and can grow much larger, since each step may "
          "list every event. Ctrl-C stops it. 'cpmtrace solve' gives the answer alone, and "
          "'cpmtrace render --steps 1-20' some steps",
          kMegabytesToWarnAt));
    }
    return output_.write(text, size) ? size : 0;
  }

  int_type overflow(int_type byte) override {
    const char text = traits_type::to_char_type(byte);
    return xsputn(&text, 1) == 1 ? byte : traits_type::eof();
  }

  std::ostream& output_;
  std::streamsize room_ = kMegabytesToWarnAt * 1'000'000;
};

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
    LengthWatch watch(file.stream());
    std::ostream watched(&watch);
    watched.imbue(file.stream().getloc());
    watched.exceptions(file.stream().exceptions());
    TraceWriter writer = trace_writer(watched, project, options);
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
