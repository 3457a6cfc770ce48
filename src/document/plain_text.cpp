#include <algorithm>
#include <sstream>

#include "document/back_ends.hpp"
#include "document/display_width.hpp"
#include "document/line_breaking.hpp"
#include "document/table_layout.hpp"

namespace cpmtrace {
namespace {

constexpr std::size_t kWidth = 80;
constexpr std::string_view kHeadingColour = "\x1b[1;36m";
constexpr std::string_view kMarkColour = "\x1b[1;33m";

class TextSetter {
 public:
  TextSetter(std::ostream& output, const TextStyle& style)
      : output_(output), colour_(style.colour) {}

  void set(const Document& document) {
    heading(document.title, '=');
    if (!document.subtitle.empty()) flow(document.subtitle, "", "");
    for (const Section& section : document.sections) {
      if (section.prompt) {
        heading(section.prompt->title, '-');
        blank_line();
        flow(section.prompt->question, "", "");
      }
      heading(section.title, section.level == 1 ? '=' : '-');
      for (const Block& block : section.blocks) {
        if (std::holds_alternative<Figure>(block) || std::holds_alternative<Strip>(block)) continue;
        blank_line();
        std::visit(*this, block);
      }
    }
  }

  void operator()(const Paragraph& paragraph) { flow(paragraph.text, "", ""); }

  void operator()(const Formula& formula) {
    for (const Text& line : formula.lines) flow(line, "    ", "        ");
  }

  void operator()(const Bullets& bullets) {
    for (const Text& item : bullets.items) flow(item, "  - ", "    ");
  }

  void operator()(const Pseudocode& code) {
    for (const auto& [depth, text] : code.lines) {
      flow(text, std::string(4 + 3 * depth, ' '), std::string(10 + 3 * depth, ' '));
    }
  }

  void operator()(const Figure& /*figure*/) {}
  void operator()(const Strip& /*strip*/) {}

  void operator()(const Table& table) {
    const TableSpace space{kWidth - 2, 2, 1, 24,
                           [](std::string_view text) { return display_width(text); }};
    std::vector<Table::Cell> header;
    for (const Table::Column& column : table.columns) header.push_back({column.header});
    bool is_first = true;
    for (const auto& part : fit_table(table, space)) {
      if (!std::exchange(is_first, false)) blank_line();
      row(table, part, header);
      std::string rule;
      for (const FittedColumn& column : part) {
        rule.append("  ").append(column.width + (column.has_marks ? 1 : 0), '-');
      }
      line(rule);
      for (const auto& cells : table.rows) row(table, part, cells);
    }
    if (has_marks(table) && !table.mark_meaning.empty()) flow(table.mark_meaning, "  * ", "    ");
  }

 private:
  std::string coloured(const std::string& text, std::string_view colour) const {
    return colour_ ? std::string(colour) + text + "\x1b[0m" : text;
  }

  void line(std::string_view text) {
    output_ << text.substr(0, text.find_last_not_of(' ') + 1) << '\n';
    has_begun_ = true;
  }

  void blank_line() {
    if (has_begun_) output_ << '\n';
  }

  void flow(const Text& text, const std::string& first_indent, const std::string& indent) {
    auto lines = break_lines(text, kWidth - first_indent.size(), colour_);
    if (lines.size() > 1 && indent.size() > first_indent.size()) {
      lines = break_lines(text, kWidth - indent.size(), colour_);
    }
    for (const TerminalLine& part : lines) {
      line((&part == &lines.front() ? first_indent : indent) + part.text);
    }
  }

  void heading(const Text& title, char underline) {
    if (title.empty()) return;
    blank_line();
    std::size_t width = 0;
    for (const TerminalLine& part : break_lines(title, kWidth, false)) {
      line(coloured(part.text, kHeadingColour));
      width = std::max(width, part.width);
    }
    line(std::string(width, underline));
  }

  std::string cell_line(const TerminalLine& content, const FittedColumn& column, Table::Align align,
                        bool marked, bool is_last) const {
    const std::string padding(column.width - std::min(column.width, content.width), ' ');
    const bool starred = marked && is_last;
    std::string text = starred ? content.text + "*" : content.text;
    if (marked) text = coloured(text, kMarkColour);
    if (column.has_marks && !starred) text += ' ';
    return align == Table::Align::right ? padding + text : text + padding;
  }

  void row(const Table& table, const std::vector<FittedColumn>& part,
           const std::vector<Table::Cell>& cells) {
    std::vector<std::vector<TerminalLine>> wrapped;
    std::size_t height = 0;
    for (const FittedColumn& column : part) {
      wrapped.push_back(break_lines(cells[column.index].text, column.width, colour_));
      height = std::max(height, wrapped.back().size());
    }
    for (std::size_t k = 0; k < height; ++k) {
      std::string text;
      for (std::size_t place = 0; place < part.size(); ++place) {
        const auto& lines = wrapped[place];
        const std::size_t index = part[place].index;
        text += "  ";
        text += cell_line(k < lines.size() ? lines[k] : TerminalLine{}, part[place],
                          table.columns[index].align, cells[index].marked, k + 1 == lines.size());
      }
      line(text);
    }
  }

  std::ostream& output_;
  bool colour_;
  bool has_begun_ = false;
};

}  // namespace

void write_text(std::ostream& output, const Document& document, const TextStyle& style) {
  TextSetter(output, style).set(document);
}

std::string to_text(const Document& document, const TextStyle& style) {
  std::ostringstream text;
  write_text(text, document, style);
  return text.str();
}

}  // namespace cpmtrace
