#include "read/cells/text_layouts.hpp"

#include <algorithm>
#include <optional>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"

namespace cpmtrace {
namespace {

std::size_t after_padding(std::string_view text, std::size_t position, char separator) {
  while (position < text.size() && text[position] != separator &&
         (text[position] == ' ' || text[position] == '\t'))
    ++position;
  return position;
}

std::size_t closing_quote(std::string_view text, std::size_t opening) {
  std::size_t position = text.find('"', opening + 1);
  while (position != kNowhere && text.substr(position).starts_with("\"\""))
    position = text.find('"', position + 2);
  return position;
}

std::string with_single_quotes(std::string_view text) {
  std::string result;
  for (std::size_t k = 0; k < text.size(); k += text[k] == '"' ? 2 : 1) result += text[k];
  return result;
}

// Spreadsheets keep ="1-2" from becoming a date.
std::string_view without_formula(std::string_view cell) {
  const bool formula = cell.size() >= 3 && cell.starts_with("=\"") && cell.ends_with('"');
  return formula ? cell.substr(2, cell.size() - 3) : cell;
}

bool is_rule(std::string_view line) {
  return line.find_first_not_of("|-:+= \t") == kNowhere && line.find_first_of("-=") != kNowhere;
}

// A line of Markdown without the mark of a quotation.
std::string_view unquoted(std::string_view line) {
  line = trimmed(line);
  return line.starts_with('>') ? trimmed(line.substr(1)) : line;
}

std::string_view without_emphasis(std::string_view cell) {
  cell = trimmed(cell);
  while (
      cell.size() > 2 && cell.front() == cell.back() &&
      (cell.front() == '*' || cell.front() == '_' || cell.front() == '`' || cell.front() == '$')) {
    cell = cell.substr(1, cell.size() - 2);
  }
  return cell;
}

// Removes one cell and its bar from `line`.
std::string take_markdown_cell(std::string_view& line) {
  constexpr std::pair<std::string_view, std::string_view> kMarkup[] = {
      {"\\|", "|"},         {"\\$", "$"},   {"\\-", "-"},     {"\\_", "_"},
      {"\\*", "*"},         {"\\#", "#"},   {"**", ""},       {"`", ""},
      {"<br>", " "},        {"<br/>", " "}, {"<br />", " "},  {"&nbsp;", "\u00A0"},
      {"&emsp;", "\u3000"}, {"&amp;", "&"}, {"&ndash;", "-"}, {"&mdash;", "-"},
      {"<b>", ""},          {"</b>", ""},   {"<strong>", ""}, {"</strong>", ""},
      {"<sub>", ""},        {"</sub>", ""}};
  std::string cell;
  while (!line.empty() && line.front() != '|') {
    std::pair step(line.substr(0, 1), line.substr(0, 1));
    if (std::string_view("\\*`<&").find(line.front()) != kNowhere) {
      for (const auto& markup : kMarkup) {
        if (line.starts_with(markup.first)) step = markup;
      }
    }
    cell += step.second;
    line.remove_prefix(step.first.size());
  }
  if (!line.empty()) line.remove_prefix(1);
  return cell;
}

// A bar in a sentence or a formula, such as "P(late | rain)", makes no row.
bool opens_like_prose(std::string_view line) {
  const std::string_view opening = trimmed(line.substr(0, line.find('|')));
  return std::count(opening.begin(), opening.end(), ' ') >= 2 ||
         opening.find_first_of("$(") != kNowhere;
}

bool has_wide_gap(std::string_view line) { return trimmed(line).find("  ") != kNowhere; }

// Where columns start, in characters: after two or more spaces that all lined-up lines share.
std::vector<std::size_t> column_starts(std::string_view text) {
  constexpr std::size_t kWidest = 2000;
  std::vector<bool> used(kWidest);
  std::size_t lined_up = 0;
  std::size_t others = 0;
  while (!text.empty()) {
    std::string_view line = take_line(text);
    if (!has_wide_gap(line)) {
      // Titles come before the table.
      if (lined_up > 0 && !is_rule(line) && line.find_first_of("0123456789") != kNowhere) ++others;
      continue;
    }
    if (is_rule(line)) continue;
    ++lined_up;
    for (std::size_t k = 0; const auto character = take_character(line); ++k) {
      if (k == kWidest) return {};
      if (*character != ' ') used[k] = true;
    }
  }
  std::vector<std::size_t> starts;
  for (std::size_t k = 0; k < kWidest && lined_up > 2 * others; ++k) {
    if (used[k] && (starts.empty() || (k >= 2 && !used[k - 1] && !used[k - 2])))
      starts.push_back(k);
  }
  return starts;
}

void split_at_columns(std::string_view line, const std::vector<std::size_t>& starts, Cells& cells) {
  std::size_t position = 0;
  for (std::size_t column = 1; column < starts.size() && !line.empty(); ++column) {
    const std::string_view rest = line;
    while (position < starts[column] && take_character(line)) ++position;
    cells.add_cell(rest.substr(0, rest.size() - line.size()), CellType::text, leading_spaces(rest));
  }
  cells.add_cell(line);
}

// Where columns start in a data frame as pandas and R print it: rows are numbered under no header,
// and one space may be all that parts two columns. Empty for other text.
std::vector<std::size_t> frame_starts(std::string_view text) {
  constexpr std::size_t kWidest = 2000;
  std::vector<bool> headed(kWidest);
  std::vector<bool> used(kWidest);
  std::size_t rows = 0;
  bool is_tibble = false;  // Its text is set to the left.
  while (!text.empty()) {
    std::string_view line = take_line(text);
    if (trimmed(line).empty() || line.starts_with('#') || line.starts_with('[') ||
        (rows == 0 && line[0] != ' '))
      continue;
    const std::string_view first = trimmed(line).substr(0, trimmed(line).find(' '));
    is_tibble = is_tibble || (rows == 1 && first.starts_with('<'));
    if (rows > 0 && !is_digits(first) && !(is_tibble && first.starts_with('<'))) return {};
    for (std::size_t k = 0; const auto character = take_character(line); ++k) {
      if (k == kWidest) return {};
      if (*character != ' ') (rows == 0 ? headed : used)[k] = true;
    }
    ++rows;
  }
  // Each run of characters is a column, or a part of one if it lacks a header or cells.
  std::vector<std::size_t> starts;
  bool is_complete = true;
  for (std::size_t k = 0, end = 0; k < kWidest; k = end + 1) {
    bool has_header = false;
    bool has_cells = false;
    for (end = k; end < kWidest && (headed[end] || used[end]); ++end) {
      has_header = has_header || headed[end];
      has_cells = has_cells || used[end];
    }
    if (end == k) continue;
    if (starts.empty() && has_header) return {};
    if (is_tibble ? starts.empty() || (has_header && has_cells) : is_complete) starts.push_back(k);
    const bool stands_apart = end + 1 >= kWidest || !headed[end + 1];
    is_complete = starts.size() == 1 || (has_header && (has_cells || stands_apart));
  }
  return rows > 1 && starts.size() > 2 ? starts : std::vector<std::size_t>();
}

// "B, C" stays one cell, and so does text in quotes.
void split_at_words(std::string_view line, Cells& cells) {
  for (line = trimmed(line); !line.empty(); line = trimmed(line)) {
    if (const std::size_t close = line.front() == '"' ? line.find('"', 1) : kNowhere;
        close != kNowhere) {
      cells.add_cell(line.substr(1, close - 1));
      line.remove_prefix(close + 1);
      continue;
    }
    std::size_t end = line.find_first_of(" \t");
    while (end != kNowhere && (line[end - 1] == ',' || line[end - 1] == ';'))
      end = line.find_first_of(" \t", end + 1);
    cells.add_cell(line.substr(0, end));
    line.remove_prefix(std::min(end, line.size()));
  }
}

// Counting separators refuses too many cells long before storing them would. Lines with quotes or
// without content are left to the exact count in Cells.
void check_cell_count(std::string_view text, const Cells& cells) {
  if (text.size() <= limits::kCells) return;
  const std::string blank = {cells.separator, ' '};
  std::size_t count = 0;
  while (!text.empty() && count <= limits::kCells) {
    const std::string_view line = take_line(text);
    if (line.find('"') == kNowhere && line.find_first_not_of(blank) != kNowhere)
      count += 1 + static_cast<std::size_t>(std::count(line.begin(), line.end(), cells.separator));
  }
  if (count <= limits::kCells) return;
  throw InputError(
      cells.source, 0,
      fmt::format("the table has more than the limit of {} cells; remove what is not needed",
                  limits::kCells));
}

}  // namespace

void split_delimited(std::string_view text, std::size_t first_line, bool strict, Cells& cells) {
  check_cell_count(text, cells);
  const char separator = cells.separator;
  const auto ends_cell = [&](std::size_t k) {
    return k == text.size() || text[k] == separator || text[k] == '\n';
  };
  std::size_t line = first_line;
  std::size_t row_line = line;
  for (std::size_t position = 0; position <= text.size(); ++position) {
    const std::size_t padding = position;
    const std::size_t start = after_padding(text, position, separator);
    bool quoted = false;
    if (start < text.size() && text[start] == '"') {
      const std::size_t close = closing_quote(text, start);
      const std::string_view inside = text.substr(start + 1, close - start - 1);
      const auto breaks = static_cast<std::size_t>(std::count(inside.begin(), inside.end(), '\n'));
      if (close != kNowhere) position = after_padding(text, close + 1, separator);
      quoted = close != kNowhere && ends_cell(position);
      if (quoted) {
        const bool has_quotes = inside.find('"') != kNowhere;
        cells.add_cell(has_quotes ? without_formula(with_single_quotes(inside)) : inside,
                       CellType::text, leading_spaces(inside));
        line += breaks;
      } else if (strict && (close == kNowhere || breaks > 0)) {
        throw InputError(cells.source, line,
                         "a quotation mark opens a cell that is never closed; close or remove it");
      }
    }
    if (!quoted) {
      for (position = start; !ends_cell(position);) ++position;
      cells.add_cell(without_formula(text.substr(start, position - start)), CellType::text,
                     leading_spaces(text.substr(padding, position - padding)));
    }
    if (position == text.size() || text[position] == '\n') {
      cells.end_row(row_line);
      while (position + 1 < text.size() && text[position + 1] == '\n') {
        ++position;
        ++line;
      }
      row_line = ++line;
    }
  }
}

bool has_markdown_rule(std::string_view text) {
  text = text.substr(0, 65536);
  while (!text.empty()) {
    const std::string_view line = unquoted(take_line(text));
    if (is_rule(line) && line.find('|') != kNowhere) return true;
  }
  return false;
}

void split_markdown(std::string_view text, Cells& cells) {
  bool in_table = false;
  bool framed = false;  // Whether the last table's rows start with a bar.
  for (std::size_t number = 1; !text.empty(); ++number) {
    std::string_view line = unquoted(take_line(text));
    if (line.empty() || line.starts_with("```")) in_table = false;
    if (line.empty() || is_rule(line) || line.starts_with("```")) continue;
    std::string_view rest = text;
    const std::string_view next = unquoted(take_line(rest));
    const bool has_bar = line.find('|') != kNowhere;
    if (has_bar && !in_table && is_rule(next) && next.find('|') != kNowhere) {
      cells.table_starts.push_back(cells.size());
      framed = line.starts_with('|');
    }
    in_table = has_bar && (in_table || !framed || !opens_like_prose(line));
    if (line.starts_with('|')) line.remove_prefix(1);
    if (!in_table) {
      cells.add_cell(take_markdown_cell(line), CellType::prose);
      line = {};
    }
    while (!line.empty()) {
      // Plain spaces only line the source up, but the page shows hard ones.
      const std::string cell = take_markdown_cell(line);
      cells.add_cell(without_emphasis(cell), CellType::text, leading_spaces(trimmed(cell)));
    }
    cells.end_row(number);
  }
}

std::optional<std::string> box_as_markdown(std::string_view text) {
  constexpr std::u32string_view kCorners = U"┌┏╒╔╭";
  constexpr std::u32string_view kUprights = U"│┃║";
  std::string_view start = text.substr(std::min(text.find_first_not_of(" \n"), text.size()));
  if (kCorners.find(take_character(start).value_or(0)) == kNowhere) return std::nullopt;
  std::string plain;
  while (const auto character = take_character(text)) {
    const bool drawn = *character >= U'─' && *character <= U'╿';
    const bool upright = kUprights.find(*character) != kNowhere;
    append_character(plain, upright ? '|' : drawn ? '-' : *character);
  }
  return plain;
}

void split_at_spaces(std::string_view text, Cells& cells) {
  const std::vector<std::size_t> frame = frame_starts(text);
  const std::vector<std::size_t> starts = frame.empty() ? column_starts(text) : frame;
  for (std::size_t number = 1; !text.empty(); ++number) {
    const std::string_view line = take_line(text);
    if (line.empty() || is_rule(line)) continue;
    if (!frame.empty() && (line.starts_with('[') || trimmed(line).starts_with('<'))) continue;
    if (line.starts_with("# ") && !has_wide_gap(line)) {
      cells.add_cell(line);
    } else if (!frame.empty() && (line[0] == ' ' || is_digit(line[0]))) {
      split_at_columns(line, frame, cells);
    } else if (starts.size() < 2) {
      split_at_words(line, cells);
    } else {
      split_at_columns(line, has_wide_gap(line) ? starts : std::vector<std::size_t>{}, cells);
    }
    cells.end_row(number);
  }
}

}  // namespace cpmtrace
