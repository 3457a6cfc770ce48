#include "read/table/rearrange.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <tuple>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/utf8.hpp"
#include "read/cells/words.hpp"
#include "read/table/amounts.hpp"
#include "read/table/header_search.hpp"
#include "read/table/header_words.hpp"
#include "read/table/headers.hpp"
#include "read/table/margins.hpp"

namespace cpmtrace::tabular {
namespace {

constexpr std::size_t kMostColumnsSearched = 30;

// After how many columns the headers start again; 0 if they do not.
std::size_t period_of(const std::vector<std::string>& texts) {
  const auto first =
      std::find_if(texts.begin(), texts.end(), [](const auto& text) { return !text.empty(); });
  if (first == texts.end()) return 0;
  const auto period = static_cast<std::size_t>(std::find(first + 1, texts.end(), *first) - first);
  const std::size_t filled = static_cast<std::size_t>(texts.end() - first);
  const bool repeats = period >= 2 && filled >= period + 2 &&
                       std::equal(texts.begin() + period, texts.end(), texts.begin());
  return repeats ? period : 0;
}

// As the option that picks the second of two problems does.
bool skips_all(std::string_view columns_option, std::size_t count) {
  for (std::size_t column = 1; column <= count; ++column) {
    if (take_until(columns_option, ",") != fmt::format("skip={}", column)) return false;
  }
  return true;
}

// Adds the row `label,value` to `settings` if it is one.
bool lift(std::string_view label, const Row& row, std::size_t column, Cells& settings) {
  const auto add_to = [&](Cells& cells) {
    cells.add_cell(label);
    cells.add_cell(row[column], row.type(column));
    cells.end_row(row.line());
  };
  if (label.size() < 2) return false;
  Cells trial(settings.source);
  add_to(trial);
  const auto setting = as_setting(trial[0]);
  if (!setting || setting->setting == nullptr) return false;
  add_to(settings);
  return true;
}

// In a table of another kind, "Work" or "Deadline" is about the activity in that row.
bool suits(std::string_view label, const std::vector<Header>& headers) {
  const bool work = words_of(label).find("work") != std::string::npos;
  return std::any_of(headers.begin(), headers.end(), [&](const Header& header) {
    if (header.role == Role::divisible) return true;
    return !work && (header.role == Role::crash_duration || header.role == Role::crash_by);
  });
}

bool is_empty_below(const Cells& cells, std::size_t row, std::size_t column) {
  for (std::size_t k = row + 1; k < cells.size(); ++k) {
    if (!cells[k][column].empty()) return false;
  }
  return true;
}

// Whether `word` goes on with the header `before`, as in "Normal time", "Task ID" or "Time (days)".
bool continues_header(const std::string& before, std::string_view word) {
  const HeaderWords opening(before);
  const HeaderWords next(word);
  if (word.starts_with('(') || is_one_of(word, "in|on|by") ||
      is_one_of(opening.last_word(), "in|most"))
    return true;
  if (before.find('(') != kNowhere) return before.find(')') == kNowhere;
  if (opening.is_one_word() && before.size() > 2 && opening.has(Idea::filler)) return true;
  if (next.has_any(Idea::time | Idea::duration | Idea::cost)) {
    return opening.has_any(Idea::normal | Idea::crash | Idea::expected | Idea::optimistic |
                           Idea::likely | Idea::pessimistic) &&
           !opening.has_any(Idea::time | Idea::duration | Idea::cost);
  }
  if (next.has(Idea::event))
    return opening.has_any(Idea::start | Idea::end | Idea::from | Idea::to);
  if (next.has(Idea::activity))
    return opening.has_any(Idea::activity | Idea::predecessor | Idea::successor);
  return next.has_any(Idea::id | Idea::name) && opening.is_one_word() &&
         opening.has(Idea::activity);
}

template <typename Test>
bool holds_for_most(const Cells& cells, std::size_t first, Test test) {
  const std::size_t end = std::min(cells.size(), first + kRowsSearched);
  std::size_t count = 0;
  for (std::size_t k = first; k < end; ++k) count += test(cells[k]) ? 1 : 0;
  return 2 * count > end - first;
}

std::optional<Cells> header_words_joined(const Cells& cells, const HeaderPlace& header) {
  std::vector<std::string> joined;
  for (const std::string& word : header.texts) {
    if (!joined.empty() && continues_header(joined.back(), word)) {
      joined.back() += " " + word;
    } else {
      joined.push_back(word);
    }
  }
  const auto fits = [&](const Row& row) { return row.extent() == joined.size(); };
  if (joined.size() == header.texts.size() || !holds_for_most(cells, header.row + 1, fits))
    return std::nullopt;
  Cells mended = cells.blank_copy();
  for (std::size_t k = 0; k < header.row; ++k) mended.copy_row(cells[k]);
  for (const std::string& text : joined) mended.add_cell(text);
  mended.end_row(cells[header.row].line());
  for (std::size_t k = header.row + 1; k < cells.size(); ++k) mended.copy_row(cells[k]);
  return mended;
}

// Only if every row then has a cell for each header, as else a gap may be an empty cell.
std::optional<Cells> gaps_closed(const Cells& cells, const Row& header, std::size_t first) {
  const auto is_shifted = [&](const Row& row) { return row.extent() != header.extent(); };
  if (!holds_for_most(cells, first, is_shifted)) return std::nullopt;
  for (std::size_t k = first; k < cells.size(); ++k) {
    if (cells[k].filled() != header.filled() && cells[k].filled() > 1) return std::nullopt;
  }
  Cells closed = cells.blank_copy();
  for (std::size_t k = 0; k < cells.size(); ++k) {
    const Row row = cells[k];
    for (std::size_t column = 0; column < row.size(); ++column) {
      if (!row[column].empty()) closed.add_cell(row[column]);
    }
    closed.end_row(row.line());
  }
  return closed;
}

// R numbers the rows, and gives the numbers no header, not even an empty one.
std::optional<Cells> row_numbers_headed(const Cells& cells, const HeaderPlace& header) {
  const std::size_t first = header.row + 1;
  if (first == cells.size() || cells[first].size() != header.texts.size() + 1) return std::nullopt;
  const std::size_t start = cells[first][0] == "0" ? 0 : 1;
  for (std::size_t k = first; k < cells.size(); ++k) {
    if (cells[k].size() != cells[first].size() || cells[k][0] != std::to_string(start + k - first))
      return std::nullopt;
  }
  const std::vector<Header> headers = read_headers(header.texts);
  const auto time = std::find_if(headers.begin(), headers.end(), [](const Header& claim) {
    return claim.role == Role::duration || claim.role == Role::optimistic;
  });
  const auto column = static_cast<std::size_t>(time - headers.begin());
  if (!holds_for_most(cells, first, [&](const Row& row) { return is_amount(row[column + 1]); }) ||
      !holds_for_most(cells, first,
                      [&](const Row& row) { return !is_amount(row[column]) || row[0] == row[1]; }))
    return std::nullopt;
  Cells headed = cells.blank_copy();
  for (std::size_t k = 0; k < cells.size(); ++k) {
    if (k == header.row) headed.add_cell("");
    headed.copy_row(cells[k]);
  }
  return headed;
}

}  // namespace

std::optional<Cells> merged_cells_filled(const Cells& cells) {
  if (cells.merged.empty()) return std::nullopt;
  const bool sideways = turned_upright(cells).has_value();
  const HeaderPlace header = known_header(cells);
  const std::size_t body = sideways ? 0 : header.row + header.height;
  std::multimap<std::size_t, MergedRange> by_line;
  for (const MergedRange& range : cells.merged) by_line.emplace(range.first_line, range);
  Cells filled = cells.blank_copy();
  std::map<std::size_t, std::tuple<Row, std::size_t, std::size_t>>
      open;  // The text, and its last line.
  for (std::size_t k = 0; k < cells.size(); ++k) {
    const Row row = cells[k];
    std::erase_if(open, [&](const auto& entry) { return std::get<2>(entry.second) < row.line(); });
    for (auto [next, end] = by_line.equal_range(row.line()); k >= body && next != end; ++next) {
      const MergedRange& range = next->second;
      if (row[range.first_column].empty() || (sideways && range.first_column == 0)) continue;
      const std::size_t last =
          sideways ? std::min(range.last_column, limits::kColumns) : range.first_column;
      for (std::size_t column = range.first_column; column <= last && open.count(column) == 0;
           ++column)
        open.emplace(column, std::tuple(row, range.first_column, range.last_line));
    }
    const std::size_t width = std::max(row.size(), open.empty() ? 0 : open.rbegin()->first + 1);
    for (std::size_t column = 0; column < width; ++column) {
      const auto above = open.find(column);
      above == open.end()
          ? filled.copy_cell(row, column)
          : filled.copy_cell(std::get<0>(above->second), std::get<1>(above->second));
    }
    filled.end_row(row.line());
  }
  return filled;
}

std::optional<Cells> realigned(const Cells& cells) {
  const HeaderPlace header = known_header(cells);
  if (header.height != 1) return std::nullopt;
  if (auto shifted = row_numbers_headed(cells, header)) return shifted;
  if (cells.separator != ' ' && cells.separator != '\t') return std::nullopt;
  return cells.separator == ' ' ? header_words_joined(cells, header)
                                : gaps_closed(cells, cells[header.row], header.row + 1);
}

std::optional<Cells> halves_stacked(const Cells& cells, std::string_view columns_option) {
  const HeaderPlace header = known_header(cells);
  const std::size_t period = header.height == 0 ? 0 : period_of(header.texts);
  if (period == 0 || columns_reached(columns_option) > period || skips_all(columns_option, period))
    return std::nullopt;
  const std::size_t body = header.row + header.height;
  std::size_t end = cells.size();
  while (end > body && (is_remark(cells[end - 1]) || as_setting(cells[end - 1]))) --end;
  // The same activities may be listed again beside their results.
  if (end == body || cells[body][0] == cells[body][period]) return std::nullopt;
  // A row that runs past the headers may have a list that pushes the other half aside.
  for (std::size_t k = body; k < end; ++k) {
    if (cells[k].extent() > header.texts.size()) return std::nullopt;
  }
  Cells stacked = cells.blank_copy();
  for (std::size_t k = 0; k < body; ++k)
    stacked.copy_row(cells[k], 0, k < header.row ? cells[k].size() : period);
  for (std::size_t first = 0; first < header.texts.size(); first += period) {
    // The header marks where the next part starts, as it does on a new page.
    if (first > 0) stacked.copy_row(cells[header.row], 0, period);
    for (std::size_t k = body; k < end; ++k) stacked.copy_row(cells[k], first, first + period);
  }
  for (std::size_t k = end; k < cells.size(); ++k) stacked.copy_row(cells[k]);
  return stacked;
}

std::optional<Cells> side_settings_lifted(const Cells& cells, bool in_columns) {
  const HeaderPlace header = known_header(cells);
  const std::size_t body = header.row + header.height;
  if (header.height == 0 || body + 1 >= cells.size()) return std::nullopt;
  Cells lifted = cells.blank_copy();
  const std::vector<Header> headers = read_headers(header.texts);
  std::size_t edge = 0;
  for (std::size_t column = 0; column < headers.size(); ++column) {
    if (headers[column].role.value_or(Role::skip) != Role::skip && headers[column].strength > 1) {
      edge = column + 1;
    } else if (in_columns && column < kMostColumnsSearched &&
               suits(header.texts[column], headers) && is_empty_below(cells, body, column)) {
      lift(header.texts[column], cells[body], column, lifted);
    }
  }
  // Only past an empty header is a cell surely no part of its row.
  while (edge < header.texts.size() && !header.texts[edge].empty()) ++edge;
  std::set<std::pair<std::size_t, std::size_t>> moved;
  for (std::size_t k = header.row; k < std::min(cells.size(), body + kRowsSearched); ++k) {
    const Row row = cells[k];
    for (std::size_t column = edge + 1; first_filled(row) < edge && column < row.size(); ++column) {
      if (lift(row[column], row, column + 1, lifted)) moved.insert({{k, column}, {k, column + 1}});
    }
  }
  if (lifted.empty()) return std::nullopt;
  for (std::size_t k = 0; k < cells.size(); ++k) {
    const Row row = cells[k];
    for (std::size_t column = 0; column < row.size(); ++column)
      lifted.add_cell(moved.count({k, column}) > 0 ? "" : row[column], row.type(column),
                      row.indent(column));
    lifted.end_row(row.line());
  }
  return lifted;
}

}  // namespace cpmtrace::tabular
