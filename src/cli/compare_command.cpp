#include <algorithm>

#include "cli/document_options.hpp"
#include "cli/run_source.hpp"
#include "cli/verdict.hpp"
#include "methods/narrate.hpp"

namespace cpmtrace::cli {
namespace {

class CompareCommand : public Command {
 public:
  Help help() const override {
    return {"compare", "Set two methods side by side",
            "  cpmtrace compare plan.yaml\n"
            "  cpmtrace compare plan.yaml --algorithm " +
                sample_algorithm() + " -o both.html"};
  }

  Arguments arguments() override {
    Arguments arguments{{"PROBLEM", "", "A problem file, or - for standard input", &path_}};
    document_.declare(arguments);
    method_.declare_pair(arguments);
    problem_.declare(arguments);
    return arguments;
  }

  ExitStatus run() override try {
    const NarrationOptions options = document_.narration();
    const Project project = problem_.load(path_, method_);
    const auto runs = runs_to_compare(project, method_.choice());
    ReadingRecord first = document_.make_record();
    ReadingRecord second = document_.make_record();
    record_run(project, runs.first, first);
    record_run(project, runs.second, second);
    document_.require_range_within(std::max(first.step_count(), second.step_count()));
    const auto illustrator = document_.illustrator_for(project);
    document_.write(Narrator(project, {&first, &second}, options, *illustrator).document());
    return verdict_on(project, first.run, first.solution());
  } catch (const TooLongToRead& excess) {
    document_.refuse_as_too_long(excess);
  }

 private:
  std::string path_;
  DocumentOptions document_;
  MethodOptions method_;
  ProblemOptions problem_;
};

}  // namespace

std::unique_ptr<Command> compare_command() { return std::make_unique<CompareCommand>(); }

}  // namespace cpmtrace::cli
