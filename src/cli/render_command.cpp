#include "cli/document_options.hpp"
#include "cli/run_source.hpp"
#include "cli/verdict.hpp"
#include "cpmtrace/error.hpp"
#include "methods/narrate.hpp"
#include "methods/registry.hpp"

namespace cpmtrace::cli {
namespace {

class RenderCommand : public Command {
 public:
  Help help() const override {
    return {"render", "Explain a trace or a problem step by step",
            "  cpmtrace render plan.yaml --algorithm " + sample_algorithm() +
                " --detail labels\n"
                "  cpmtrace render trace.yaml --steps 3-5\n"
                "  cpmtrace render plan.csv --deadline 9 --layout compact -o handout.pdf"};
  }

  Arguments arguments() override {
    Arguments arguments{{"TRACE_OR_PROBLEM", "", "A file, or - for standard input", &path_}};
    document_.declare(arguments);
    document_.declare_view(arguments);
    method_.declare(arguments);
    problem_.declare(arguments);
    return arguments;
  }

  ExitStatus run() override try {
    const NarrationOptions options = document_.narration();
    if (options.view == View::crashing && !options.is_whole()) {
      throw InputError(
          "--steps counts labelling steps, which --view crashing does not show; leave one out");
    }
    ReadingRecord record = document_.make_record();
    const auto project = load_run(path_, problem_, method_, record, options.last_step);
    if (options.view != View::both && !descriptor_of(record.run.method).story->has_views()) {
      throw InputError(
          "--view is for the time-cost methods that can be told in two ways; leave it out");
    }
    document_.require_range_within(record.step_count());
    document_.write(walkthrough(*project, record, options, *document_.illustrator_for(*project)));
    return verdict_on(*project, record.run, record.solution());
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

std::unique_ptr<Command> render_command() { return std::make_unique<RenderCommand>(); }

}  // namespace cpmtrace::cli
