#include "base/format.hpp"
#include "base/utf8.hpp"
#include "cli/run_source.hpp"
#include "cli/terminal.hpp"
#include "cli/verdict.hpp"
#include "cpmtrace/error.hpp"
#include "document/drawing/picture_formats.hpp"
#include "document/latex_text.hpp"
#include "figure/drawing_illustrator.hpp"
#include "methods/narrate.hpp"
#include "methods/registry.hpp"
#include "narration/reading_record.hpp"
#include "system/files.hpp"
#include "system/graphviz.hpp"
#include "system/picture_file.hpp"

namespace cpmtrace::cli {
namespace {

// Keeps no more of a run than the figure needs, and does not wait for one that cannot be drawn.
class FigureRecord : public ReadingRecord {
 public:
  explicit FigureRecord(bool is_curve)
      : ReadingRecord({.detail = is_curve ? Detail::summary : Detail::labels}, false),
        is_curve_(is_curve) {}

  void begin(const Project& project, const Run& begun) override {
    if (const auto why = why_not_drawn(project); why && !is_curve_) throw InputError(*why);
    ReadingRecord::begin(project, begun);
  }

 private:
  bool is_curve_;
};

class FigureCommand : public Command {
 public:
  Help help() const override {
    return {"figure", "Export one figure, as SVG, PNG, PDF or TikZ",
            "  cpmtrace figure plan.yaml -o network.svg\n"
            "  cpmtrace figure plan.yaml --algorithm " +
                sample_algorithm() +
                " --step 3 -o cut.pdf\n"
                "  cpmtrace figure plan.yaml --show gantt --format tikz"};
  }

  Arguments arguments() override {
    Arguments arguments{
        {"PROBLEM_OR_TRACE", "", "A problem or a trace, or - for standard input", &path_},
        {"--show",
         "",
         "The figure; the default is network",
         &show_,
         {"network", "optimum", "curve", "comparison", "gantt", "late-gantt"}},
        {"--step", "N", "Show the network or the curve at this step; 0 is the start", &step_},
        {"--format",
         "",
         "The default is svg, or what -o ends in",
         &format_,
         {"svg", "png", "pdf", "tikz"}},
        {"-o,--output", "FILE", "Write to this file", &output_}};
    method_.declare(arguments);
    problem_.declare(arguments);
    return arguments;
  }

  ExitStatus run() override {
    const std::string format = chosen_format();
    if (format == "pdf" && !output_) throw InputError("a PDF needs a file; add -o NAME.pdf");
    if (format == "png" && !output_) throw InputError("a PNG needs a file; add -o NAME.png");
    const bool shows_curve = show() == "curve" || show() == "comparison";
    FigureRecord recording(!step_ && shows_curve);
    if (show() == "network" && !step_) problem_.allow_no_durations();
    // A huge network has no other figure than a curve.
    const auto last_step = number_option("--step", step_.value_or("0")).to_int64().value_or(0);
    const auto project =
        load_run(path_, problem_, method_, recording, shows_curve ? SIZE_MAX : last_step);
    std::string notice;
    const auto illustrator = make_illustrator(*project, graphviz_layout(),
                                              [&](const std::string& text) { notice = text; });
    const auto figure = draw(*project, recording, *illustrator);
    if (!figure)
      throw InputError(notice.empty() ? "this run has no such figure; use --show gantt" : notice);
    const Drawing& drawing = *figure->drawing;
    const std::string content = format == "svg"    ? to_svg(drawing)
                                : format == "tikz" ? to_tikz(drawing)
                                : format == "png"  ? to_png(drawing)
                                                   : to_pdf(drawing);
    write_file(output_.value_or(""), content);
    if (format == "tikz" && needs_lualatex(content)) {
      notify("some names have letters that pdflatex cannot show; compile with lualatex");
    }
    return show() == "network" && !step_
               ? kDone
               : verdict_on(*project, recording.run, recording.solution());
  }

 private:
  std::string show() const { return show_.value_or("network"); }

  std::string chosen_format() const {
    const std::string name = lower_case(output_.value_or(""));
    if (name.ends_with(".pdf") && (format_ == "svg" || format_ == "png")) {
      throw InputError(
          "-o names a PDF but --format does not; leave --format out, or rename the file");
    }
    if (name.ends_with(".pdf")) return "pdf";
    if (format_) return *format_;
    if (name.ends_with(".png")) return "png";
    if (name.ends_with(".tex") || name.ends_with(".tikz")) return "tikz";
    const std::size_t dot = name.find_last_of("./");
    if (dot == std::string::npos || name[dot] == '/' || name.ends_with(".svg")) return "svg";
    throw InputError(fmt::format(
        "a figure cannot be written as {}; end the name in .svg, .png, .pdf or .tex, or give "
        "--format",
        in_quotes(name.substr(dot))));
  }

  std::optional<Figure> draw(const Project& project, const Recording& recording,
                             Illustrator& illustrator) const {
    if (show() == "curve" && recording.solution().curve.empty() &&
        !Narrator(project, {&recording}, {}, illustrator).curve())
      throw InputError("this run has no curve; use --show optimum or --show gantt");
    if (step_) return draw_step(project, recording, illustrator, number_option("--step", *step_));
    if (show() == "network") return illustrator.network();
    if (show() == "optimum") return illustrator.optimum(recording.solution());
    if (show() == "gantt") return illustrator.gantt(recording.solution());
    if (show() == "late-gantt") return illustrator.late_gantt(recording.solution());
    if (show() == "curve") return Narrator(project, {&recording}, {}, illustrator).curve();
    return draw_comparison(project, recording, illustrator);
  }

  static std::optional<Figure> draw_comparison(const Project& project, const Recording& recording,
                                               Illustrator& illustrator) {
    if (recording.run.method == kForeignMethod || methods_for(project).size() < 2)
      throw InputError(
          "this run has no second method to compare it with; use --show curve or --show gantt");
    const auto [first, second] = runs_to_compare(project, {{recording.run.method}});
    const bool is_first = first.method == recording.run.method;
    FigureRecord other(true);
    record_run(project, is_first ? second : first, other);
    const Recording* runs[] = {&recording, &other};
    return Narrator(project, {runs[is_first ? 0 : 1], runs[is_first ? 1 : 0]}, {}, illustrator)
        .curve();
  }

  std::optional<Figure> draw_step(const Project& project, const Recording& recording,
                                  Illustrator& illustrator, const Number& step) const {
    if (show() != "network" && show() != "curve") {
      throw InputError(fmt::format(
          "--step goes with the network or the curve; leave it out for --show {}", show()));
    }
    const std::size_t steps = recording.step_count();
    if (!step.is_integer() || step < 0 || step > steps) {
      throw InputError(fmt::format(
          "this run has no step {}; give --step a whole number from 0 to {}", step, steps));
    }
    const auto number = static_cast<std::size_t>(step.to_int64().value_or(0));
    const Narrator narrator(project, {&recording}, {}, illustrator);
    return show() == "curve" ? narrator.curve(number) : narrator.step_figure(number);
  }

  std::string path_;
  std::optional<std::string> show_;
  std::optional<std::string> step_;
  std::optional<std::string> format_;
  std::optional<std::string> output_;
  MethodOptions method_;
  ProblemOptions problem_;
};

}  // namespace

std::unique_ptr<Command> figure_command() { return std::make_unique<FigureCommand>(); }

}  // namespace cpmtrace::cli
