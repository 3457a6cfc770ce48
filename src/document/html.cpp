#include "document/html.hpp"

#include <algorithm>

#include "base/embedded_file.hpp"
#include "base/format.hpp"
#include "document/drawing/picture_formats.hpp"
#include "document/markup.hpp"

namespace cpmtrace {

std::span<const EmbeddedFile> html_assets();

namespace {

// The order matters: later styles win, and a script uses those before it.
std::string joined_assets(std::initializer_list<std::string_view> names) {
  std::string text;
  for (const std::string_view name : names) {
    for (const EmbeddedFile& file : html_assets()) {
      if (file.name == name) text += file.content;
    }
  }
  return text;
}

constexpr std::size_t kLongestKeptWhole = 24;

std::string unbroken(const std::string& html) {
  return fmt::format(R"(<span class="cpm-whole">{}</span>)", html);
}

// Spans that are alike in being mathematics and in being strong.
std::string html_run(const Span* begin, const Span* end) {
  std::string html;
  for (const Span* span = begin; span != end; ++span) {
    std::string markup = span_markup(*span, "<i>", "</i>");
    const bool is_hyphenated_name =
        span->role == Span::Role::words && span->text.size() <= kLongestKeptWhole &&
        span->text.find('-') != std::string::npos && span->text.find(' ') == std::string::npos;
    if (is_hyphenated_name) markup = unbroken(markup);
    // These bytes open Hebrew and Arabic letters, which would turn the signs beside them round.
    if (span->text.find_first_of("\xD6\xD7\xD8\xD9\xDA\xDB") != std::string::npos)
      markup = fmt::format("<bdi>{}</bdi>", markup);
    html += span->subscript ? fmt::format("<sub>{}</sub>", markup) : markup;
  }
  // A short formula is not broken across lines.
  std::size_t length = 0;
  for (const Span* span = begin; span != end; ++span) length += span->text.size();
  if (begin->math && length > 1 && length <= kLongestKeptWhole &&
      html.find_first_not_of("0123456789") != std::string::npos) {
    html = unbroken(html);
  }
  return begin->strong ? fmt::format("<strong>{}</strong>", html) : html;
}

std::string pseudocode_list(const Pseudocode& code) {
  std::string html = "<ol class=\"cpm-code\">\n";
  for (const auto& [depth, text] : code.lines) {
    html += fmt::format("<li><div style=\"margin-left:{}em\">{}</div></li>\n", 2 * depth,
                        html_text(text));
  }
  return html + "</ol>\n";
}

// Attributes rather than classes carry whatever a bare fragment needs to be legible.
struct HtmlSetter {
  const HtmlFragmentStyle& style;
  bool is_bare;

  std::string operator()(const Paragraph& paragraph) const {
    return fmt::format("<p>{}</p>\n", html_text(paragraph.text));
  }

  std::string operator()(const Formula& formula) const {
    std::string html = R"(<div class="cpm-formula" style="margin-left:1.5em">)";
    for (const Text& line : formula.lines) html += fmt::format("<div>{}</div>", html_text(line));
    return html + "</div>\n";
  }

  std::string operator()(const Bullets& bullets) const {
    std::string items;
    for (const Text& item : bullets.items) items += fmt::format("<li>{}</li>\n", html_text(item));
    return items.empty() ? "" : fmt::format("<ul>\n{}</ul>\n", items);
  }

  std::string operator()(const Pseudocode& code) const { return pseudocode_list(code); }

  std::string cell_style(const Table::Column& column) const {
    const bool right = column.align == Table::Align::right;
    if (!is_bare) return right ? "" : R"( class="cpm-left")";
    return fmt::format(R"( style="text-align:{};padding:.2em .6em")", right ? "right" : "left");
  }

  std::string operator()(const Table& table) const {
    std::string html =
        fmt::format(R"(<div class="cpm-table{}"><table{}>)"
                    "\n<thead><tr>",
                    table.is_form ? " cpm-form" : "",
                    is_bare ? R"( border="1" style="border-collapse:collapse")" : "");
    for (const Table::Column& column : table.columns) {
      html +=
          fmt::format(R"(<th scope="col"{}>{}</th>)", cell_style(column), html_text(column.header));
    }
    html += "</tr></thead>\n<tbody>\n";
    bool has_marks = false;
    for (const auto& row : table.rows) {
      html += "<tr>";
      for (std::size_t k = 0; k < row.size(); ++k) {
        const bool marked = row[k].marked && !row[k].text.empty();
        const std::string text =
            table.is_form && row[k].text.empty() ? "&nbsp;" : html_text(row[k].text);
        has_marks |= marked;
        html += fmt::format("<td{}>{}</td>", cell_style(table.columns[k]),
                            marked ? fmt::format("<mark><b>{}</b></mark>", text) : text);
      }
      html += "</tr>\n";
    }
    html += "</tbody></table></div>\n";
    if (!has_marks || table.mark_meaning.empty()) return html;
    return html + fmt::format("<p class=\"cpm-note\"><mark><b>Bold</b></mark>: {}.</p>\n",
                              html_text(table.mark_meaning));
  }

  std::string operator()(const Figure& figure) const {
    const Drawing& drawing = *figure.drawing;
    const auto [width, height] = pixel_size(drawing);
    const std::string picture =
        style.figure_address
            ? fmt::format(R"(<img src="{}" alt="{}" width="{}" style="max-width:100%">)",
                          escape_markup(style.figure_address(drawing)),
                          escape_markup(drawing.description), width)
            : to_svg(drawing);
    return fmt::format(
        R"(<figure><div class="cpm-picture" style="overflow-x:auto;--cpm-width:{}px;--cpm-height:{}px">{}</div>{}</figure>)"
        "\n",
        width, height, picture,
        figure.caption.empty()
            ? ""
            : fmt::format("<figcaption>{}</figcaption>", html_text(figure.caption)));
  }

  std::string operator()(const Strip& strip) const {
    std::string html = "<div class=\"cpm-strip\">\n";
    for (const Figure& figure : strip.figures) html += (*this)(figure);
    return html + "</div>\n";
  }

  // Only a presentation shows it.
  std::string operator()(const Prompt& prompt) const {
    return fmt::format("<div class=\"cpm-prompt\" hidden><h3>{}</h3><p>{}</p>{}</div>\n",
                       html_text(prompt.title), html_text(prompt.question),
                       prompt.figure ? (*this)(*prompt.figure) : "");
  }
};

std::string anchor_of(const Document& document, const StepMark& step) {
  if (document.runs.size() < 2) return fmt::format("step-{}", step.number);
  return fmt::format("run-{}-step-{}", step.run + 1, step.number);
}

std::string section_attributes(const Document& document, const Section& section) {
  std::string attributes = section.starts_page ? R"( class="cpm-new-page")" : "";
  if (!section.step) return attributes;
  const auto [run, number, line] = *section.step;

  return fmt::format(R"({} id="{}" data-run="{}" data-step="{}" data-line="{}")", attributes,
                     anchor_of(document, *section.step), run, number, line);
}

// What the player shows beside a run's steps. It is hidden where a section shows it already.
std::string run_outline(const Document& document, std::size_t run) {
  const RunOutline& outline = document.runs[run];
  const auto is_this_code = [&](const Block& block) {
    const auto* code = std::get_if<Pseudocode>(&block);
    return code && pseudocode_list(*code) == pseudocode_list(outline.pseudocode);
  };
  const bool is_shown =
      std::any_of(document.sections.begin(), document.sections.end(), [&](const Section& section) {
        return std::any_of(section.blocks.begin(), section.blocks.end(), is_this_code);
      });
  return fmt::format(
      "<div data-outline=\"{}\" data-step-word=\"{}\"{}><p><strong>{}</strong></p>\n{}</div>\n",
      run, escape_markup(outline.step_word), is_shown ? " hidden" : "", html_text(outline.name),
      pseudocode_list(outline.pseudocode));
}

std::string sections_of(const Document& document, const HtmlSetter& setter) {
  std::string html;
  std::vector<bool> outlined(document.runs.size());
  bool under_heading = false;
  for (const Section& section : document.sections) {
    if (section.step && section.step->run < outlined.size() && !outlined[section.step->run]) {
      outlined[section.step->run] = true;
      html += run_outline(document, section.step->run);
    }
    html += fmt::format("<section{}>\n", section_attributes(document, section));
    if (!section.title.empty()) {
      under_heading |= section.level == 1;
      html += fmt::format("<h{0}>{1}</h{0}>\n", under_heading ? section.level + 1 : 2,
                          html_text(section.title));
    }
    for (const Block& block : section.blocks) html += std::visit(setter, block);
    if (section.prompt) html += setter(*section.prompt);
    html += "</section>\n";
  }
  return html;
}

}  // namespace

std::string html_text(const Text& text) {
  std::string html;
  const std::vector<Span> spans = text.spans();
  const Span* const end = spans.data() + spans.size();
  for (const Span* begin = spans.data(); begin != end;) {
    const Span* next = begin;
    while (next != end && next->math == begin->math && next->strong == begin->strong) ++next;
    html += html_run(begin, next);
    begin = next;
  }
  return html;
}

std::string to_html_fragment(const Document& document, const HtmlFragmentStyle& style) {
  return sections_of(document, {style, true});
}

std::string to_html(const Document& document) {
  std::string header;
  if (!document.title.empty()) header += fmt::format("<h1>{}</h1>", html_text(document.title));
  if (!document.subtitle.empty()) header += fmt::format("<p>{}</p>", html_text(document.subtitle));
  for (const Section& section : document.sections) {
    if (!section.step) continue;
    header += fmt::format(R"(<nav><a href="#{}">Go to the steps</a></nav>)",
                          anchor_of(document, *section.step));
    break;
  }
  return fmt::format(
      "<!DOCTYPE html>\n<html lang=\"en-GB\">\n<head>\n<meta charset=\"utf-8\">\n"
      "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
      "<title>{}</title>\n<link rel=\"icon\" "
      "href=\"data:,\">\n<style>\n{}</style>\n</head>\n<body>\n"
      "<main "
      "class=\"cpm-document{}\">\n<header>{}</header>\n{}</main>\n<script>\n{}</script>\n</"
      "body>\n</"
      "html>\n",
      document.title.empty() ? "cpmtrace" : escape_markup(document.title.plain()),
      joined_assets({"page.css", "document.css", "player.css", "presentation.css"}),
      document.layout == Layout::pages     ? ""
      : document.layout == Layout::compact ? " cpm-compact"
                                           : " cpm-slides",
      header, sections_of(document, {{}, false}),
      joined_assets({"pane.js", "presentation.js", "player.js", "page.js"}));
}

}  // namespace cpmtrace
