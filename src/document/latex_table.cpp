#include "document/latex_table.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "document/display_width.hpp"
#include "document/latex_text.hpp"
#include "document/table_layout.hpp"

namespace cpmtrace {
namespace {

// A shorter table is kept on one page, which also spares it a second LaTeX run.
constexpr std::size_t kMostLinesUnbroken = 16;

// Upper bounds for Latin Modern's bold letters, in hundredths of an em. Operators carry the space
// that mathematics puts round them.
std::size_t glyph_width(char32_t character) {
  const auto is_one_of = [&](std::u32string_view set) {
    return set.find(character) != std::u32string_view::npos;
  };
  if (is_one_of(U" .,:;'!ijl|")) return 34;
  if (is_one_of(U"()[]frstI")) return 46;
  if (is_one_of(U"+=<>*")) return 135;
  if (is_one_of(U"MW@%")) return 120;
  if (is_one_of(U"mw-#&")) return 96;
  if (character >= 0x180) return 170 * std::min<std::size_t>(1, display_width(character));
  return (character >= U'A' && character <= U'Z') || character >= 0x80 ? 90 : 60;
}

std::size_t width_of(std::string_view text) {
  std::size_t width = 0;
  while (const auto character = take_character(text)) width += glyph_width(*character);
  return width;
}

std::string set_row(const Table& table, const std::vector<FittedColumn>& part,
                    const std::vector<Table::Cell>& cells) {
  std::vector<std::string> columns;
  for (const FittedColumn& column : part) {
    const Table::Cell& cell = cells[column.index];
    std::string latex = latex_text(cell.marked ? say("**@**", cell.text) : cell.text);
    if (column.wraps || table.is_form) {
      const bool is_left = table.columns[column.index].align == Table::Align::left;
      latex = fmt::format(R"({}\hspace{{0pt}}{})", is_left ? R"(\raggedright)" : R"(\raggedleft)",
                          latex);
    }
    columns.push_back(std::move(latex));
  }
  return join(columns, " & ") + R"(\tabularnewline)";
}

// Such as the title of a step. No page may end with it.
bool heads_the_next_row(const std::vector<Table::Cell>& row) {
  return std::any_of(row.begin(), row.end(), [](const Table::Cell& cell) {
    return !cell.text.empty() && cell.text.spans().front().strong;
  });
}

std::size_t count_lines(const Table& table, const std::vector<FittedColumn>& part) {
  std::size_t lines = 0;
  for (const auto& row : table.rows) {
    std::size_t height = 1;
    for (const FittedColumn& column : part) {
      if (!column.wraps) continue;
      height = std::max(height, 1 + width_of(row[column.index].text.plain()) / (column.width + 1));
    }
    lines += height;
  }
  return lines;
}

// A form spreads over the line, to leave room for writing.
void widen(std::vector<FittedColumn>& part, const TableSpace& space) {
  std::size_t used = (part.size() - 1) * space.between_columns;
  for (const FittedColumn& column : part) used += column.width;
  const std::size_t spare = (space.available - std::min(used, space.available)) / part.size();
  for (FittedColumn& column : part) column.width += std::min<std::size_t>(spare, 500);
}

std::string set_part(const Table& table, const std::vector<FittedColumn>& part, bool may_break) {
  std::string layout;
  for (const FittedColumn& column : part) {
    layout += column.wraps || table.is_form
                  ? fmt::format("p{{{}em}}", (Number(column.width) / 100).decimal(2))
              : table.columns[column.index].align == Table::Align::left ? "l"
                                                                        : "r";
  }
  std::vector<Table::Cell> header;
  for (const Table::Column& column : table.columns) header.push_back({column.header});
  std::string rows;
  for (const auto& row : table.rows) {
    rows += set_row(table, part, row);
    if (heads_the_next_row(row)) rows += '*';
    rows += table.is_form && &row != &table.rows.back() ? "\\midrule[0.1pt]\n" : "\n";
  }
  const std::string head = fmt::format("\\toprule\n{}\n\\midrule\n", set_row(table, part, header));
  if (!may_break || count_lines(table, part) <= kMostLinesUnbroken) {
    return fmt::format("\\begin{{tabular}}[t]{{@{{}}{}@{{}}}}\n{}{}\\bottomrule\n\\end{{tabular}}",
                       layout, head, rows);
  }
  return fmt::format(
      "\\par\\begin{{longtable}}{{@{{}}{}@{{}}}}\n{}\\endhead\n\\bottomrule\n\\endfoot\n{}\\end{{"
      "longtable}}\n",
      layout, head, rows);
}

TableSpace space_in(std::size_t line_width) { return {line_width, 120, 0, 1100, width_of}; }

std::string note_on_marks(const Table& table) {
  if (!has_marks(table) || table.mark_meaning.empty()) return "";
  return fmt::format("Bold: {}.", latex_text(table.mark_meaning));
}

}  // namespace

std::string latex_tables(const std::vector<const Table*>& tables, std::size_t line_width) {
  const TableSpace space = space_in(line_width);
  std::string latex = R"(\par{\small\centering\lineskip=1ex\tabcolsep=0.6em)"
                      R"(\LTpre=1ex\LTpost=0pt\relax)";
  std::string notes;
  for (const Table* table : tables) {
    latex += fmt::format("\\def\\arraystretch{{{}}}%\n", table->is_form ? "1.25" : "1");
    for (auto& part : fit_table(*table, space)) {
      if (table->is_form) widen(part, space);
      latex += set_part(*table, part, true);
      // Space between two tables, which vanishes at the end of a line.
      latex += "\\ifhmode\\hskip3em\\fi\n";
    }
    if (const std::string note = note_on_marks(*table); !note.empty()) {
      notes +=
          fmt::format("\\nopagebreak{{\\parskip=0pt\\lineskip=2pt\\footnotesize {}\\par}}\n", note);
    }
  }
  return fmt::format("{}\\par{}}}\\medskip\n", latex, notes);
}

std::string latex_stacked_tables(const std::vector<const Table*>& tables, std::size_t line_width) {
  std::string rows;
  for (const Table* table : tables) {
    for (const auto& part : fit_table(*table, space_in(line_width))) {
      if (!rows.empty()) rows += "\\kern1.5ex\n";
      rows += fmt::format("\\hbox{{{}}}\n", set_part(*table, part, false));
    }
    if (const std::string note = note_on_marks(*table); !note.empty())
      rows += fmt::format("\\hbox{{\\footnotesize\\strut {}}}\n", note);
  }
  return fmt::format("\\vbox{{\\small\\tabcolsep=0.5em\\lineskip=0pt\n{}}}", rows);
}

TableExtent extent_of(const Table& table, std::size_t line_width) {
  const TableSpace space = space_in(line_width);
  TableExtent extent{.lines = note_on_marks(table).empty() ? 0U : 1U};
  for (const auto& part : fit_table(table, space)) {
    std::size_t width = (part.size() - 1) * space.between_columns;
    for (const FittedColumn& column : part) width += column.width;
    extent.width = std::max(extent.width, width);
    extent.lines += count_lines(table, part) + 3;
  }
  return extent;
}

}  // namespace cpmtrace
