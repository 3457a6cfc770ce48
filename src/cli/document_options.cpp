#include "cli/document_options.hpp"

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "cli/terminal.hpp"
#include "cpmtrace/error.hpp"
#include "document/back_ends.hpp"
#include "document/html.hpp"
#include "document/latex_text.hpp"
#include "figure/drawing_illustrator.hpp"
#include "system/files.hpp"
#include "system/graphviz.hpp"
#include "system/pdf.hpp"

namespace cpmtrace::cli {
namespace {

constexpr std::pair<std::string_view, std::string_view> kExtensions[] = {
    {".tex", "latex"}, {".md", "markdown"}, {".markdown", "markdown"},
    {".html", "html"}, {".htm", "html"},    {".pdf", "pdf"}};

// "3", "3-5", "3..5", "3-" or "-5".
void read_range(const std::string& text, NarrationOptions& options) {
  const auto mark = text.find_first_of("-.:");
  const auto after_mark = text.find_first_not_of("-.:", mark);
  const std::string first = text.substr(0, mark);
  const std::string last =
      mark == std::string::npos ? first : text.substr(std::min(after_mark, text.size()));
  const auto is_step = [](const std::string& part) {
    return part.empty() || (is_digits(part) && part.size() < 10);
  };
  if (is_step(first) && is_step(last) && !(first + last).empty()) {
    if (!first.empty()) options.first_step = std::stoul(first);
    if (!last.empty()) options.last_step = std::stoul(last);
    if (options.first_step <= options.last_step) return;
  }
  throw InputError(
      fmt::format("--steps: {} is not a range; write it as 3, 3-5 or 3-", in_quotes(text)));
}

}  // namespace

Argument layout_argument(const std::string& of_what, std::optional<std::string>& name) {
  const auto names = names_of(Layout{});
  return {"--layout",
          "",
          of_what + " as pages (default), as a handout, or as slides",
          &name,
          {names.begin(), names.end()}};
}

void DocumentOptions::declare(Arguments& arguments) {
  arguments.insert(
      arguments.end(),
      {{"--format",
        "",
        "The default is text, or what -o ends in",
        &format_,
        {"text", "markdown", "latex", "html", "pdf"}},
       {"-o,--output", "FILE", "Write to this file", &output_},
       {"--detail",
        "",
        "The iteration table, each step (default), or every label too",
        &detail_,
        {"summary", "steps", "labels"}},
       layout_argument("Set it", layout_),
       {"--steps", "RANGE", "Only these steps, as 3, 3-5 or 3-; 0 is the start", &steps_},
       {"--fragment", "", "LaTeX for \\input, without a preamble", &fragment_},
       {"--no-figures", "", "Leave the figures out", &no_figures_},
       {"--force", "", "Write it however long it is", &force_}});
}

void DocumentOptions::declare_view(Arguments& arguments) {
  arguments.push_back({"--view",
                       "",
                       "For crashing: only flows and cuts, or only the textbook's table",
                       &view_,
                       {"labelling", "crashing"}});
}

std::string DocumentOptions::format() const {
  const std::string path = lower_case(output_.value_or(""));
  std::string_view by_extension = fragment_ ? "latex" : "text";
  for (const auto& [extension, name] : kExtensions) {
    if (path.ends_with(extension)) by_extension = name;
  }
  const std::string extension = path.substr(std::min(path.rfind('.'), path.size()));
  if (!format_ && is_one_of(extension, ".svg|.png|.jpg|.doc|.docx|.odt|.pptx|.xlsx")) {
    throw InputError(
        fmt::format("-o: a walkthrough cannot be written as {}; use .txt, .md, .html, .tex or "
                    ".pdf, or 'cpmtrace figure' for one picture",
                    extension));
  }
  // A PDF is made from LaTeX, so the two do not contradict each other.
  if (by_extension == "pdf" && format_ == "latex") return "pdf";
  if (by_extension == "pdf" && format_.value_or("pdf") != "pdf") {
    throw InputError(
        "-o names a PDF but --format does not; leave --format out, or rename the file");
  }
  return format_.value_or(std::string(by_extension));
}

NarrationOptions DocumentOptions::narration() const {
  if (fragment_ && format() != "latex")
    throw InputError("--fragment is for LaTeX; write to a .tex file");
  if (format() == "pdf" && !output_) throw InputError("a PDF needs a file; add -o NAME.pdf");
  NarrationOptions options{.for_player = format() == "html"};
  if (layout_) options.layout = layout_named(*layout_);
  if (detail_ == "summary") options.detail = Detail::summary;
  if (detail_ == "labels") options.detail = Detail::labels;
  if (view_) options.view = view_ == "crashing" ? View::crashing : View::labelling;
  if (steps_) read_range(*steps_, options);
  return options;
}

void DocumentOptions::require_range_within(std::size_t step_count) const {
  if (narration().first_step <= step_count) return;
  throw InputError(
      fmt::format("--steps: the last step is {}; choose steps up to that", step_count));
}

std::unique_ptr<Illustrator> DocumentOptions::illustrator_for(const Project& project) const {
  if (no_figures_ || format() == "text" || format() == "markdown")
    return std::make_unique<Illustrator>();
  return make_illustrator(project, graphviz_layout(), notify);
}

void DocumentOptions::write(const Document& document) const {
  const std::string path = output_.value_or("");
  const std::string chosen = format();
  if (chosen == "text") {
    OutputFile file(path);
    write_text(file.stream(), document, {wants_colour(path)});
    return file.commit();
  }
  if (chosen == "markdown") return write_file(path, to_markdown(document));
  if (chosen == "html") return write_file(path, to_html(document));
  const std::string latex = to_latex(document, {fragment_});
  if (chosen == "pdf") return write_file(path, typeset_pdf(latex));
  write_file(path, latex);
  if (needs_lualatex(latex)) {
    notify(
        "some names have letters that pdflatex can show only as code numbers; compile with "
        "lualatex");
  }
}

void DocumentOptions::refuse_as_too_long(const TooLongToRead& excess) const {
  if (excess.most_steps) {
    throw InputError(fmt::format(
        "this run has over {} steps, the limit for a walkthrough of so large a network; use "
        "'cpmtrace solve' for the answer, 'cpmtrace render --steps 1-20' for a part, or --force to "
        "wait for it all",
        *excess.most_steps));
  }
  throw InputError(fmt::format(
      "this walkthrough would run to over {} lines, too long to read; use {}, --steps 1-20 for a "
      "part, or --force to write it all",
      kMostReadableLines,
      detail_ == "summary" ? "'cpmtrace solve' for the answer"
                           : "--detail summary for one line a step"));
}

}  // namespace cpmtrace::cli
