#include "cpmtrace/pipeline.hpp"

#include <sstream>

#include "api/trace_check.hpp"
#include "api/trace_io.hpp"
#include "base/format.hpp"
#include "base/utf8.hpp"
#include "document/back_ends.hpp"
#include "document/html.hpp"
#include "figure/drawing_illustrator.hpp"
#include "marking/report.hpp"
#include "methods/mark.hpp"
#include "methods/narrate.hpp"
#include "methods/registry.hpp"
#include "system/graphviz.hpp"
#include "system/pdf.hpp"
#include "system/trace_file.hpp"
#include "system/worksheet_file.hpp"

namespace cpmtrace {
namespace {

CheckResult result_of(const Marking& marking) {
  std::ostringstream json;
  write_marking_json(json, marking);
  return {marking.correct(), marking.score(), to_text(marking_report(marking)), json.str()};
}

}  // namespace

struct Trace::Content {
  std::unique_ptr<Project> project;
  Recording recording;
};

Trace::Trace(Project project, const SolverOptions& options) {
  auto content = std::make_shared<Content>();
  content->project = std::make_unique<Project>(std::move(project));
  solve(*content->project, options, &content->recording);
  content_ = std::move(content);
}

Trace Trace::read(const std::string& path) {
  auto content = std::make_shared<Content>();
  TraceFile file(path);
  ConfirmedRun confirmed(file.source(), content->recording);
  content->project = file.read(confirmed);
  return Trace(std::move(content));
}

const Project& Trace::project() const { return *content_->project; }

const Solution& Trace::solution() const { return content_->recording.solution(); }

void Trace::play(EventSink& sink) const { content_->recording.play(project(), sink); }

std::string Trace::yaml() const {
  std::ostringstream text;
  TraceWriter writer = trace_writer(text, content_->recording.run);
  play(writer);
  return text.str();
}

std::string render(const Trace& trace, const RenderOptions& options) {
  const std::string& format = options.format;
  const bool has_figures = format == "latex" || format == "html" || format == "pdf";
  if (!has_figures && format != "text" && format != "markdown") {
    throw InputError(fmt::format("{} is not a format; use text, markdown, latex, html or pdf",
                                 in_quotes(format)));
  }
  Recording recording;
  trace.play(recording);
  const auto illustrator =
      has_figures ? make_illustrator(trace.project(), graphviz_layout(), options.on_notice)
                  : std::make_unique<Illustrator>();
  const Document document = walkthrough(
      trace.project(), recording,
      {.for_player = format == "html", .layout = layout_named(options.layout)}, *illustrator);
  if (format == "text") return to_text(document);
  if (format == "markdown") return to_markdown(document);
  if (format == "html") return to_html(document);
  return format == "pdf" ? typeset_pdf(to_latex(document)) : to_latex(document);
}

CheckResult check_worksheet(const Project& project, const std::string& path,
                            const SolverOptions& options) {
  method_for(project.kind(), options);
  return result_of(
      mark(project, read_worksheet(path),
           {.method = options.method, .big_m = options.big_m, .parameters = options.parameters}));
}

CheckResult check_trace(const std::string& path) {
  TraceCheck check;
  TraceFile(path).confirm(check);
  return result_of(check.marking());
}

}  // namespace cpmtrace
