#include "read/table/number_reader.hpp"

#include <charconv>
#include <set>

#include "base/fields.hpp"
#include "base/format.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "read/cells/stored_number.hpp"
#include "read/cells/words.hpp"
#include "read/problem_rules.hpp"

namespace cpmtrace::tabular {
namespace {

std::string without_point(std::string digits) {
  std::erase(digits, '.');
  return digits;
}

std::optional<bool> shown_to_group(char mark, MarksSeen seen) {
  if (seen.point == seen.comma) return std::nullopt;
  return (mark == ',') == seen.point;
}

// The 300 of "(900 - 300)/2 = 300".
std::string_view without_working(std::string_view text) {
  const std::size_t sign = text.rfind('=');
  const bool worked = sign != kNowhere && text.find('/') < sign && !text.starts_with('=');
  return worked && is_amount(trimmed(text.substr(sign + 1))) ? trimmed(text.substr(sign + 1))
                                                             : text;
}

// "1w" and "2d" of "1w 2d"; nothing unless each part has a unit of its own.
std::vector<std::string_view> parts_of_time(std::string_view text) {
  std::vector<std::string_view> parts;
  std::set<std::string_view> units;
  for (std::size_t start = 0, end = 1; end <= text.size() && text.size() < 60; ++end) {
    if (end < text.size() &&
        !(is_digit(text[end]) && text[end - 1] == ' ' && end > 1 && !is_digit(text[end - 2])))
      continue;
    parts.push_back(trimmed(text.substr(start, end - start)));
    const auto amount = split_amount(parts.back());
    if (!amount || amount->unit.empty() || !units.insert(amount->unit).second) return {};
    start = end;
  }
  return parts.size() > 1 ? parts : std::vector<std::string_view>();
}

// "1 days 4 hours" for ISO 8601's P1DT4H0M; empty for other text.
std::string period_in_words(std::string_view text) {
  if (!text.starts_with('P') || text.size() > 60) return "";
  text.remove_prefix(1);
  std::string_view units = "Yyears|Mmonths|Wweeks|Ddays";
  std::vector<std::string> parts;
  bool has_part = false;
  while (!text.empty()) {
    if (text.starts_with('T')) {
      units = "Hhours|Mminutes|Sseconds";
      text.remove_prefix(1);
    }
    const std::size_t end = text.find_first_not_of("0123456789.");
    const std::size_t place = end == 0 || end == kNowhere ? kNowhere : units.find(text[end]);
    if (place == kNowhere || text[end] < 'A' || text[end] > 'Z') return "";
    units.remove_prefix(place + 1);
    const std::string_view unit = take_until(units, "|");
    if (has_nonzero_digit(text.substr(0, end)))
      parts.push_back(fmt::format("{} {}", text.substr(0, end), unit));
    text.remove_prefix(end + 1);
    has_part = true;
  }
  return has_part && parts.empty() ? "0" : join(parts, " ");
}

// "$ -" or "- €".
bool is_accounting_dash(std::string_view text) {
  std::string sign = folded(text);
  return std::erase(sign, '-') == 1 && !currency(trimmed(sign)).empty();
}

}  // namespace

void refuse_date(CellType type, std::string_view what, const std::string& source,
                 std::size_t line) {
  if (type != CellType::date) return;
  throw InputError(
      source, line,
      fmt::format("the cell for '{}' holds a date or a time, which a spreadsheet makes of entries "
                  "such as 1-2 or 1/2; format the column as text and type it again",
                  what));
}

void NumberReader::observe(std::string_view text, CellType type, Quantity& quantity,
                           std::size_t line) {
  if (type != CellType::text || text.empty() || is_digits(text)) return;
  if (const std::string period = period_in_words(text); !period.empty())
    return observe(period, type, quantity, line);
  const auto amount = split_amount(without_working(text));
  if (!amount) {
    for (const std::string_view part : parts_of_time(text)) observe(part, type, quantity, line);
    return;
  }
  // A milestone's "0 days" is no reason to ask how many make a week.
  if (amount->digits != "0" || units_.has_ratios()) units_.observe(amount->unit, line);
  if (amount->decimal_mark == '.') marks_.point = quantity.marks.point = true;
  if (amount->decimal_mark == ',') marks_.comma = quantity.marks.comma = true;
}

Number NumberReader::in_smallest_unit(Number value, std::string_view unit, const Quantity& quantity,
                                      std::size_t line) const {
  if (!units_.are_mixed() || value == 0 || (quantity.money && !quantity.per_time)) return value;
  if (unit.empty()) unit = quantity.unit;
  if (unit.empty()) {
    throw InputError(cells_.source, line,
                     fmt::format("'{}' is {} without a unit of time, and the table has several; "
                                 "add its unit, as in {}",
                                 quantity.name, value, quantity.money ? "$50 per day" : "3 days"));
  }
  return quantity.money ? value / units_.length_of(unit) : value * units_.length_of(unit);
}

// Commas between cells go with a decimal point, semicolons with a decimal comma, and money seldom
// has three decimals.
std::optional<bool> NumberReader::customarily_groups(const Amount& amount, bool money) const {
  const bool semicolons = cells_.separator == ';';
  if (amount.unclear_mark == ',') {
    if (cells_.separator == ',' || is_one_of(amount.currency, "$|£|¥|₹")) return true;
    if (semicolons) return money ? std::nullopt : std::optional(false);
    return money ? std::optional(true) : std::nullopt;
  }
  if (!money) return semicolons ? std::nullopt : std::optional(false);
  if (semicolons || is_one_of(amount.currency, "€|R$|kr|Rp")) return true;
  return amount.digits.ends_with('0') ? std::nullopt : std::optional(false);
}

bool NumberReader::groups_thousands(const Amount& amount, std::string_view text,
                                    const Quantity& quantity, std::size_t line) {
  const bool column_shows = quantity.marks.point || quantity.marks.comma;
  const MarksSeen seen = column_shows ? quantity.marks : marks_;
  if (const auto shown = shown_to_group(amount.unclear_mark, seen)) return *shown;
  const auto groups = seen.point ? std::nullopt : customarily_groups(amount, quantity.money);
  if (!groups) {
    throw InputError(
        cells_.source, line,
        fmt::format("'{0}' is {1}, which could be {2} or {3}0; write one of those", quantity.name,
                    in_quotes(text), without_point(amount.digits), amount.digits));
  }
  const bool obvious = (amount.unclear_mark == '.' && !*groups) ||
                       (amount.unclear_mark == ',' && amount.currency == "$");
  if (assumption_.empty() && !obvious) {
    assumption_ = fmt::format("{} on line {} is read as {}", in_quotes(text), line,
                              *groups ? without_point(amount.digits) : amount.digits + "0");
  }
  return *groups;
}

std::optional<Number> NumberReader::read(std::string_view text, CellType type,
                                         const Quantity& quantity, std::size_t line) {
  const std::string& source = cells_.source;
  if (text.empty()) return std::nullopt;
  refuse_date(type, quantity.name, source, line);
  if (quantity.money && cells_.separator == ',' && text.size() == 3 && text.front() == '0' &&
      is_digits(text)) {
    throw InputError(source, line,
                     fmt::format("'{}' is {}, which looks like the end of a number that a comma "
                                 "has split; put quotes round such numbers, as \"1,{}\"",
                                 quantity.name, in_quotes(text), text));
  }
  if (type == CellType::number || is_digits(text)) {
    std::int64_t whole = 0;
    const auto [end, fault] = std::from_chars(text.data(), text.data() + text.size(), whole);
    if (fault == std::errc() && end == text.data() + text.size() && !units_.are_mixed())
      return Number(whole);
    auto value = parse_number(text, source, line);
    return value && units_.are_mixed() ? in_smallest_unit(*value, "", quantity, line) : value;
  }
  if (means_nothing(text) || is_accounting_dash(text)) return std::nullopt;
  if (const std::string period = period_in_words(text); !period.empty() && !quantity.money)
    return read(period, type, quantity, line);
  std::optional<Number> value;
  const auto amount = split_amount(without_working(text));
  if (amount && (quantity.money || amount->currency.empty())) {
    const bool groups =
        amount->unclear_mark != 0 && groups_thousands(*amount, text, quantity, line);
    std::string digits = groups ? without_point(amount->digits) : amount->digits;
    // A workbook's number keeps its binary noise when it is turned into text.
    if (cells_.separator == 0) digits = intended_number(digits).value_or(digits);
    value = parse_number(digits, source, line);
  }
  if (const auto parts =
          amount || quantity.money ? std::vector<std::string_view>() : parts_of_time(text);
      !parts.empty()) {
    Number sum;
    for (const std::string_view part : parts) sum += read(part, type, quantity, line).value_or(0);
    return sum;
  }
  if (!amount || !value) {
    throw InputError(
        source, line,
        fmt::format(
            "'{}' is {}, which is not a number; {}", quantity.name, in_quotes(text),
            text.starts_with('=')
                ? kMendFormulas
                : "write it as 7, 2.5 or 37/3, and check that the row's cells are under the right "
                  "headers"));
  }
  if (currency_.empty()) currency_ = amount->currency;
  if (!amount->currency.empty() && amount->currency != currency_) {
    throw InputError(source, line,
                     fmt::format("the table mixes {} and {}; give all costs in one currency",
                                 currency_, amount->currency));
  }
  return in_smallest_unit((*value + amount->fraction) * amount->scale * (amount->negative ? -1 : 1),
                          amount->unit, quantity, line);
}

}  // namespace cpmtrace::tabular
