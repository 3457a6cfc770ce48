#include <algorithm>

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "document/back_ends.hpp"
#include "document/table_layout.hpp"

namespace cpmtrace {
namespace {

std::string escaped(std::string_view words) {
  constexpr std::string_view kSpecial = "\\`*_[]|#$~!{}^@";
  std::string text;
  for (const char c : words) {
    if (c == '<' || c == '>' || c == '&') {
      text += c == '<' ? "&lt;" : c == '>' ? "&gt;" : "&amp;";
      continue;
    }
    // The last two keep an address from becoming a link.
    if (kSpecial.find(c) != std::string_view::npos || (c == '/' && text.ends_with(':')) ||
        (c == '.' && text.ends_with("www"))) {
      text += '\\';
    }
    text += c == '\n' || c == '\r' ? ' ' : c;
  }
  return text;
}

std::string set_span(const Span& span) {
  std::string text = span.role == Span::Role::words  ? escaped(span.text)
                     : span.role == Span::Role::sign ? std::string(unicode_sign(span.text))
                                                     : span.text;
  return span.subscript ? "<sub>" + text + "</sub>" : text;
}

std::string set_text(const Text& text, bool all_strong = false) {
  std::string markdown;
  const std::vector<Span> spans = text.spans();
  for (auto span = spans.begin(); span != spans.end();) {
    const bool strong = all_strong || span->strong;
    std::string run;
    for (; span != spans.end() && (all_strong || span->strong) == strong; ++span) {
      run += set_span(*span);
    }
    markdown += strong && !trimmed(run).empty() ? fmt::format("**{}**", trimmed(run)) : run;
  }
  return markdown;
}

// A name at the start of a line must not open a list.
std::string set_line(const Text& text) {
  std::string line(trimmed(set_text(text)));
  const auto mark = line.find_first_not_of("0123456789");
  if (mark == std::string::npos) return line;
  const std::string_view openers = mark == 0 ? "-+=" : ".)";
  if (openers.find(line[mark]) != std::string_view::npos) line.insert(mark, "\\");
  return line;
}

struct MarkdownSetter {
  std::string operator()(const Paragraph& paragraph) const {
    return set_line(paragraph.text) + "\n";
  }

  std::string operator()(const Formula& formula) const {
    std::vector<std::string> lines;
    for (const Text& line : formula.lines) lines.push_back("> " + set_line(line));
    return join(lines, "\\\n") + "\n";
  }

  std::string operator()(const Bullets& bullets) const {
    std::string text;
    for (const Text& item : bullets.items) text += fmt::format("- {}\n", set_line(item));
    return text;
  }

  std::string operator()(const Pseudocode& code) const {
    std::string text;
    for (const auto& line : code.lines) {
      text += fmt::format("{}- {}\n", std::string(2 * static_cast<std::size_t>(line.depth), ' '),
                          set_line(line.text));
    }
    return text;
  }

  std::string operator()(const Table& table) const {
    std::string text = "|";
    std::string rule = "|";
    for (const Table::Column& column : table.columns) {
      text += fmt::format(" {} |", set_text(column.header));
      rule += column.align == Table::Align::right ? " ---: |" : " --- |";
    }
    text += fmt::format("\n{}\n", rule);
    for (const auto& row : table.rows) {
      for (const Table::Cell& cell : row)
        text += fmt::format("| {} ", set_text(cell.text, cell.marked));
      text += "|\n";
    }
    if (has_marks(table) && !table.mark_meaning.empty()) {
      text += fmt::format("\nBold: {}.\n", set_text(table.mark_meaning));
    }
    return text;
  }

  std::string operator()(const Figure& /*figure*/) const { return ""; }
  std::string operator()(const Strip& /*strip*/) const { return ""; }
};

}  // namespace

std::string to_markdown(const Document& document) {
  std::vector<std::string> parts;
  const auto heading = [&](int level, const Text& title) {
    if (title.empty()) return;
    parts.push_back(fmt::format("{} {}\n", std::string(level, '#'), set_text(title)));
  };
  heading(1, document.title);
  if (!document.subtitle.empty()) parts.push_back(set_line(document.subtitle) + "\n");
  for (const Section& section : document.sections) {
    if (section.prompt) {
      heading(section.level + 1, section.prompt->title);
      parts.push_back(set_line(section.prompt->question) + "\n");
    }
    heading(section.level + 1, section.title);
    for (const Block& block : section.blocks) {
      if (std::string text = std::visit(MarkdownSetter{}, block); !text.empty()) {
        parts.push_back(std::move(text));
      }
    }
  }
  return join(parts, "\n");
}

}  // namespace cpmtrace
