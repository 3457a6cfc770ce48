#include "read/table/header_search.hpp"

#include <algorithm>
#include <set>

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "read/cells/words.hpp"
#include "read/table/amounts.hpp"
#include "read/table/headers.hpp"
#include "read/table/margins.hpp"

namespace cpmtrace::tabular {
namespace {

constexpr std::size_t kColumnsSearched = 500;

bool has_amount(const Row& row) {
  for (std::size_t column = 0; column < std::min(row.size(), kColumnsSearched); ++column) {
    if (is_amount(row[column])) return true;
  }
  return false;
}

// "Time" over "Normal" and "Crash": a merged cell's text stands only in its first column.
std::vector<std::string> joined_texts(const Row& upper, const Row& lower) {
  std::vector<std::string> texts(std::max(upper.extent(), lower.extent()));
  std::string_view above;
  for (std::size_t column = 0; column < texts.size(); ++column) {
    if (!upper[column].empty() || lower[column].empty())
      above = upper[column].substr(0, kColumnsSearched);
    texts[column] = printable(trimmed(fmt::format("{} {}", above, lower[column])));
  }
  return texts;
}

std::size_t score(std::vector<std::string> texts, bool beside_numbers) {
  texts.resize(std::min(texts.size(), kColumnsSearched));
  const std::vector<Header> headers = read_headers(texts);
  // An activity may be called "Start" and follow "End", but it has a number.
  const bool timed = std::any_of(headers.begin(), headers.end(), [&](const Header& header) {
    return header.role == Role::duration && header.strength > 1 &&
           !is_amount(texts[&header - headers.data()]);
  });
  const std::size_t roles = count_roles(headers);
  return beside_numbers && (!timed || roles < 3) ? 0 : roles;
}

// ",,(weeks),($)" under the headers.
bool holds_only_units(const Row& row) {
  for (std::size_t column = 0; column < row.size(); ++column) {
    std::string text = folded(row[column]);
    std::erase_if(text, [](char c) { return c == '(' || c == ')' || c == '[' || c == ']'; });
    if (!text.empty() && currency(text).empty() && (text.size() == 1 || time_unit(text).empty()))
      return false;
  }
  return row[0].empty();
}

// Activities may be called Cost and Time, or A, M and B, and then the side reads as headers too.
// The top wins if it names times, and the cells below bear that out.
bool has_clear_header_on_top(const Cells& cells) {
  const HeaderPlace top = known_header(cells);
  for (std::size_t k = 0; k < top.row; ++k) {
    if (cells[k].filled() >= cells[top.row].filled() && top.height == 1) return false;
  }
  const std::vector<Header> headers = read_headers(top.texts);
  const bool linked = names_network(top.texts);
  for (std::size_t column = 1; column < headers.size(); ++column) {
    const Header& header = headers[column];
    if (header.role == Role::duration ? header.strength < 2 && !linked
                                      : header.role != Role::likely || !linked)
      continue;
    std::size_t numbers = 0;
    std::size_t others = 0;
    for (std::size_t k = top.row + top.height; k < cells.size(); ++k) {
      if (!cells[k][column].empty()) ++(is_amount(cells[k][column]) ? numbers : others);
    }
    if (linked ? numbers > 0 : numbers > 1 && others == 0) return true;
  }
  return false;
}

}  // namespace

std::vector<std::string> texts_of(const Row& row) {
  std::vector<std::string> texts(row.extent());
  for (std::size_t column = 0; column < texts.size(); ++column) texts[column] = row[column];
  return texts;
}

HeaderPlace known_header(const Cells& cells) {
  HeaderPlace best;
  std::size_t best_score = 1;
  bool below_numbers = false;
  for (std::size_t k = 0; k < std::min(cells.size(), kRowsSearched); ++k) {
    const Row row = cells[k];
    if (row.filled() < 2) continue;
    const bool numbers = has_amount(row);
    if (numbers && best.height > 0 && best_score > 2) break;
    // Workings have their own header, which may well name more than that over ids such as A or 1-2.
    if (!numbers && below_numbers && names_times(best.texts) &&
        is_code(cells[best.row + best.height][0]))
      break;
    below_numbers = below_numbers || (numbers && best.height > 0 && k > best.row + best.height);
    if (const std::size_t roles = score(texts_of(row), numbers); roles > best_score) {
      best = {k, 1, texts_of(row)};
      best_score = roles;
    }
    if (numbers || k + 1 == cells.size() || has_amount(cells[k + 1])) continue;
    const Row lower = cells[k + 1];
    const std::size_t roles = score(joined_texts(row, lower), false);
    const bool continues =
        best.row == k && best.height == 1 && means_nothing(lower[first_filled(row)]);
    const bool adds = roles > best_score && roles > score(texts_of(lower), false);
    if (adds || (continues && roles == best_score)) {
      best = {k, 2, joined_texts(row, lower)};
      best_score = roles;
    }
  }
  if (const std::size_t below = best.row + best.height;
      best.height > 0 && below < cells.size() && holds_only_units(cells[below])) {
    for (std::size_t column = 0; column < best.texts.size(); ++column)
      best.texts[column] = trimmed(fmt::format("{} {}", best.texts[column], cells[below][column]));
    ++best.height;
  }
  return best;
}

bool could_be_header(const Row& row) {
  for (std::size_t column = 0; column < row.size(); ++column) {
    const std::string_view cell = row[column];
    if (cell.empty() || words_of(cell) == "no") continue;
    if (is_digit(cell.front()) || means_nothing(cell) || is_one_of(lower_case(cell), "yes|true"))
      return false;
  }
  return row.filled() >= 2 && !has_amount(row);
}

std::optional<Cells> turned_upright(const Cells& cells) {
  constexpr std::size_t kMostRows = 30;
  if (cells.size() > kMostRows) return std::nullopt;
  std::vector<Row> rows;
  std::vector<std::string> side;
  std::size_t length = 0;
  for (std::size_t k = 0; k < cells.size(); ++k) {
    if (cells[k].filled() < 2 || as_setting(cells[k])) continue;
    rows.push_back(cells[k]);
    side.emplace_back(cells[k][0]);
    length = std::max(length, cells[k].extent());
  }
  const std::vector<Header> headers = read_headers(side);
  const bool timed = std::any_of(headers.begin(), headers.end(), [](const Header& header) {
    return (header.role == Role::duration || header.role == Role::likely) && header.strength > 1;
  });
  // A long table may go on below, under the same headers.
  const std::size_t different = std::set<std::string>(side.begin(), side.end()).size();
  if (!timed || count_roles(headers) < 2 || 2 * count_roles(headers) <= different ||
      has_clear_header_on_top(cells))
    return std::nullopt;
  Cells upright = cells.blank_copy();
  for (std::size_t k = 0; k < cells.size(); ++k) {
    if (cells[k].filled() >= 2 && !as_setting(cells[k])) continue;
    upright.copy_row(cells[k]);
  }
  for (std::size_t column = 0; column < length; ++column) {
    for (const Row& row : rows) upright.add_cell(row[column], row.type(column));
    upright.end_row(rows.front().line());
  }
  return upright;
}

}  // namespace cpmtrace::tabular
