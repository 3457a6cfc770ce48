#include "read/table/outline.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "read/cells/words.hpp"
#include "read/table/amounts.hpp"
#include "read/table/header_search.hpp"

namespace cpmtrace::tabular {
namespace {

bool is_capital(std::string_view id) { return id.size() == 1 && id[0] >= 'A' && id[0] <= 'Z'; }

// An activity whose duration is missing or mistyped must not pass for a header.
bool is_like_activity(const Row& row, const Row& next) {
  if (is_capital(row[0]) && is_capital(next[0])) return true;
  if (!row[0].empty() && !next[0].empty() && is_digit(row[0].back()) && is_digit(next[0].back()) &&
      row[0].front() == next[0].front())
    return true;
  for (std::size_t column = 1; column < row.extent(); ++column) {
    if (row[column].empty() && is_amount(next[column])) return true;
  }
  return false;
}

// "Task C 2 A" is a row that has lost its separators.
bool holds_values(std::string_view text) {
  std::size_t values = 0;
  while (!text.empty()) {
    const std::string_view word = take_until(text, " ");
    if (is_digits(word) || is_capital(word)) ++values;
  }
  return values >= 2;
}

bool is_sentence(std::string_view text) { return std::count(text.begin(), text.end(), ' ') >= 2; }

bool heads_settings(const Row& row) {
  return row.filled() == 2 &&
         is_one_of(words_of(row[row.extent() - 1]), "value|wert|valeur|valor|valore");
}

// "(1),(2),(3)" under the headers. Without brackets it could be an activity, if ids are numbers.
bool numbers_the_columns(const Cells& cells, std::size_t first,
                         const std::vector<Header>& headers) {
  const Row row = cells[first];
  if (headers.size() < 2 || row.extent() != headers.size()) return false;
  for (std::size_t column = 0; column < row.extent(); ++column) {
    if (words_of(row[column]) != std::to_string(column + 1)) return false;
  }
  if (row[0] == "(1)" && row[1] == "(2)") return true;
  for (std::size_t k = first + 1; k < cells.size(); ++k) {
    if (is_digits(cells[k][0])) return false;
  }
  return headers[0].role == Role::id && first + 1 < cells.size();
}

// In any language: a phrase below ids such as A and B, with no links, and the sum of the durations.
bool ends_in_sum(const Outline& table) {
  const Row last = table[table.size() - 1];
  if (last[0].size() < 4 || is_code(last[0]) || !is_code(table[table.size() - 2][0])) return false;
  bool sums = false;
  for (std::size_t column = 1; column < std::min(table.headers.size(), last.size()); ++column) {
    const Role role = table.headers[column].role.value_or(Role::skip);
    if (!last[column].empty() && !is_number(role)) return false;
    if (role != Role::duration) continue;
    Number sum;
    for (std::size_t k = 0; k + 1 < table.size(); ++k)
      sum += rough_value(table[k][column]).value_or(0);
    sums = sums || (sum != 0 && sum == rough_value(last[column]));
  }
  return sums;
}

// "Homework,3", set apart above longer rows that start with ids.
bool is_numbered_title(const Cells& cells, std::size_t row) {
  return row + 1 < cells.size() && follows_blank(cells, row + 1) && cells[row].size() == 2 &&
         is_digits(cells[row][1]) && cells[row][0].size() >= 4 && !is_code(cells[row][0]) &&
         is_code(cells[row + 1][0]) && cells[row + 1].size() > 2;
}

}  // namespace

Outline::Outline(const Cells& table) : cells(table) {
  const std::size_t first = find_header();
  std::size_t codes = 0;
  const std::size_t sampled = std::min(cells.size() - first, kRowsSearched);
  for (std::size_t k = first; k < first + sampled; ++k)
    codes += is_code(cells[k][first_filled(cells[k])]) ? 1 : 0;
  coded_ = 2 * codes >= sampled;
  const std::size_t end = read_footer(first);
  width_ = header_texts.size();
  body_.reserve(end - first);
  for (std::size_t k = first; k < end; ++k) {
    const Row row = cells[k];
    if (repeats_header(row)) {
      if (!body_.empty()) repeated_headers.push_back({row.line(), body_.size()});
      continue;
    }
    if (((is_remark(row) || is_total(row)) && !is_surely_activity(row)) || is_heading(row) ||
        (k == first && numbers_the_columns(cells, first, headers))) {
      ignored.push_back(k);
      continue;
    }
    body_.push_back(static_cast<std::uint32_t>(k));
    if (!header_row) width_ = std::max(width_, row.extent());
  }
  if (coded_ && body_.size() > 3 && ends_in_sum(*this)) {
    ignored.push_back(body_.back());
    body_.pop_back();
  }
  // Short rows under a wide header take as long to read as full ones.
  if (width_ > 0 && body_.size() > limits::kCells / width_) {
    throw InputError(
        cells.source, 0,
        fmt::format("the table has more than the limit of {} cells; remove what is not needed",
                    limits::kCells));
  }
  headers.resize(width_);
  std::sort(ignored.begin(), ignored.end());
  std::sort(settings.begin(), settings.end(),
            [](const SettingRow& a, const SettingRow& b) { return a.line < b.line; });
}

// Returns the first row below it.
std::size_t Outline::find_header() {
  HeaderPlace place = known_header(cells);
  if (place.height == 0) {
    place.row = find_unknown_header();
    if (place.row < cells.size() && could_be_header(cells[place.row]) &&
        (place.row + 1 == cells.size() ||
         !is_like_activity(cells[place.row], cells[place.row + 1])))
      place = {place.row, 1, texts_of(cells[place.row])};
  }
  for (std::size_t k = 0; k < place.row; ++k) {
    if (const auto setting = as_setting(cells[k])) {
      settings.push_back(*setting);
    } else if (!heads_settings(cells[k])) {
      ignored.push_back(k);
    }
  }
  if (place.height > 0) header_row = cells[place.row];
  header_texts = std::move(place.texts);
  headers = read_headers(header_texts);
  return place.row + place.height;
}

// The row above the first with a number, or that one if the table has no header.
std::size_t Outline::find_unknown_header() {
  std::optional<std::size_t> above;
  for (std::size_t k = 0; k < cells.size(); ++k) {
    const Row row = cells[k];
    if (k == kRowsSearched) return above.value_or(k);
    const auto setting = row.filled() == 1 || row[0].size() > 1 ? as_setting(row) : std::nullopt;
    if (setting || is_remark(row) || (row.filled() == 1 && !is_code(row[first_filled(row)])))
      continue;
    // A list of arcs may open with how many events and arcs it has.
    const std::string rest = std::to_string(cells.size() - k - 1);
    const bool counts_the_rest =
        row.size() == 1
            ? row[0] == rest
            : row.size() == 2 && row[1] == rest && is_digits(row[0]) && !is_one_of(row[0], "0|1") &&
                  k + 1 < cells.size() && cells[k + 1].size() == 3 &&
                  is_one_of(cells[k + 1][0], "0|1") && is_digits(cells[k + 1][2]);
    if (counts_the_rest || is_numbered_title(cells, k)) continue;
    if (!could_be_header(row)) return above.value_or(k);
    const bool title = above && (follows_blank(cells, k) || !is_code(cells[*above][0]));
    if (!above || title) above = k;
  }
  return above.value_or(0);
}

// Returns the first row of the footer.
std::size_t Outline::read_footer(std::size_t first) {
  const auto is_footnote = [&](const Row& row) {
    const std::string_view text = row[first_filled(row)];
    return row.filled() == 1 && is_sentence(text) && !is_code(text.substr(0, text.find(' ')));
  };
  std::size_t end = cells.size();
  while (end > first && cells.size() - end < kRowsSearched) {
    const Row row = cells[end - 1];
    if (!as_setting(row) && !is_remark(row) && !is_total(row) && !is_footnote(row) &&
        !heads_settings(row))
      break;
    if (is_surely_activity(row)) break;
    --end;
  }
  bool detached = false;
  for (std::size_t k = end; k < cells.size(); ++k) {
    const Row row = cells[k];
    detached = detached || follows_blank(cells, k) || is_total(row) || is_remark(row);
    const auto setting = as_setting(row);
    if (setting && is_setting_below(*setting, k, detached)) {
      settings.push_back(*setting);
      detached = true;
    } else if (!detached && (setting || !coded_ || holds_values(row[first_filled(row)]))) {
      end = k + 1;
    } else if (!heads_settings(row)) {
      ignored.push_back(k);
    }
  }
  std::erase_if(ignored, [&](std::size_t row) { return row >= first && row < end; });
  return end;
}

// "Bonus,3" at the foot of a table could be an activity.
bool Outline::is_setting_below(const SettingRow& setting, std::size_t row, bool detached) const {
  if (setting.label.size() == 1) return false;
  if (detached || coded_ || setting.label.find_first_of("#:=_ ") != std::string_view::npos)
    return true;
  if (setting.setting == nullptr) return !is_amount(setting.value);
  if (setting.key == "work") {
    return std::any_of(headers.begin(), headers.end(),
                       [](const Header& header) { return header.role == Role::divisible; });
  }
  throw InputError(cells.source, cells[row].line(),
                   fmt::format("{} could be an activity or a setting; move a setting above the "
                               "header, or an activity higher up",
                               in_quotes(setting.label)));
}

// A lone "Phase 2" among the activities, rather than an activity without its duration.
bool Outline::is_heading(const Row& row) const {
  const std::size_t column = first_filled(row);
  if (column > 1 || row.extent() != column + 1) return false;
  const Role role =
      column < headers.size() ? headers[column].role.value_or(Role::skip) : Role::skip;
  if (is_link(role) || is_number(role)) return false;
  const std::string_view text = row[column];
  if (text.ends_with(':') || text.starts_with("* ")) return true;
  const std::string_view word = text.substr(0, text.find(' '));
  return coded_ && !holds_values(text) && word.size() >= 4 && !is_code(word) &&
         word.find_first_of(",;") == std::string_view::npos;
}

// Among named activities, one may be called Total. A true total is at least each duration in the
// run of rows above it, or else below it. And only at the foot can it be out of date, and exceed
// their sum.
bool Outline::cannot_be_total(const Row& row) const {
  const auto time = std::find_if(headers.begin(), headers.end(), [](const Header& header) {
    return header.role == Role::duration;
  });
  if (coded_ || time == headers.end() || !is_total(row)) return false;
  const auto column = static_cast<std::size_t>(time - headers.begin());
  const auto own = rough_value(row[column]);
  if (!own || cells.size() > kRowsSearched) return false;
  Number sum;
  std::optional<Number> longest;
  bool is_past = false;
  bool is_run_over = false;
  bool is_at_foot = true;
  for (std::size_t k = 0; k < cells.size(); ++k) {
    const auto value = rough_value(cells[k][column]);
    if (cells[k].line() == row.line()) {
      is_past = true;
      is_run_over = longest.has_value();
    } else if (value && !is_total(cells[k]) && !as_setting(cells[k])) {
      sum += *value;
      is_at_foot = !is_past;
      if (!is_run_over) longest = std::max(longest, value);
    } else if (is_past) {
      is_run_over = true;
    } else {
      longest.reset();
    }
  }
  return own < longest || (!is_at_foot && *own > sum);
}

// Whatever it is called, a row with a duration is an activity if a list names it, or it has a list
// or an arrow.
bool Outline::is_surely_activity(const Row& row) const {
  const std::size_t first = first_filled(row);
  const auto any_column = [&](auto test) {
    for (std::size_t column = first + 1; column < headers.size(); ++column) {
      if (test(headers[column].role.value_or(Role::skip), column)) return true;
    }
    return false;
  };
  const auto is_time = [&](Role role, std::size_t column) {
    return (role == Role::duration || role == Role::likely) && is_amount(row[column]);
  };
  const auto is_link_or_arrow = [&](Role role, std::size_t column) {
    if (role == Role::arrow || (role == Role::to && !row[column - 1].empty()))
      return !means_nothing(row[column]);
    if (!is_link(role) || cells.size() > kMostRowsCompared) return false;
    const bool has_list = !row[column].empty() && !is_amount(row[column]);
    for (std::size_t k = 0; k < cells.size(); ++k) {
      if (has_list && row[column] == cells[k][0]) return true;
      for (std::string_view list = cells[k][column]; !list.empty();) {
        if (trimmed(take_until(list, ",;")) == row[first]) return true;
      }
    }
    return false;
  };
  return !row[first].starts_with('#') && !row[first].starts_with("//") && any_column(is_time) &&
         (any_column(is_link_or_arrow) || cannot_be_total(row));
}

void Outline::take_out(const std::vector<bool>& marked) {
  std::vector<std::uint32_t> kept;
  auto header = repeated_headers.begin();
  for (std::size_t k = 0; k < body_.size(); ++k) {
    for (; header != repeated_headers.end() && header->next_activity == k; ++header)
      header->next_activity = std::max<std::size_t>(kept.size(), 1);
    if (!marked[k]) kept.push_back(body_[k]);
  }
  body_ = std::move(kept);
}

bool Outline::repeats_header(const Row& row) const {
  if (!header_row) return false;
  for (std::size_t column = 0; column < std::max(row.size(), header_row->size()); ++column) {
    const std::string_view header = (*header_row)[column];
    if (row[column].size() != header.size() || lower_case(row[column]) != lower_case(header))
      return false;
  }
  return true;
}

}  // namespace cpmtrace::tabular
