#include "read/table/amounts.hpp"

#include <algorithm>

#include "base/limits.hpp"
#include "base/utf8.hpp"
#include "read/cells/words.hpp"

namespace cpmtrace::tabular {
namespace {

constexpr std::string_view kDigits = "0123456789";

// ½ becomes " 1/2".
std::string with_plain_fractions(std::string text) {
  constexpr std::pair<std::string_view, std::string_view> kFractions[] = {
      {"½", " 1/2"}, {"¼", " 1/4"}, {"¾", " 3/4"}, {"⅓", " 1/3"}, {"⅔", " 2/3"}};
  for (const auto& [sign, plain] : kFractions) {
    if (const std::size_t place = text.find(sign); place != kNowhere)
      text.replace(place, sign.size(), plain);
  }
  return folded(text);
}

bool read_prefix(std::string_view prefix, Amount& amount) {
  if (prefix.starts_with('\'')) prefix.remove_prefix(1);
  prefix = trimmed(prefix);
  amount.negative = prefix.starts_with('-') || prefix.ends_with('-');
  if (prefix.starts_with('-') || prefix.starts_with('+')) {
    prefix.remove_prefix(1);
  } else if (prefix.ends_with('-') || prefix.ends_with('.')) {
    prefix.remove_suffix(1);
  }
  prefix = trimmed(prefix);
  if (prefix.empty()) return true;
  amount.currency = currency(prefix);
  return !amount.currency.empty();
}

bool read_suffix_word(std::string_view word, Amount& amount) {
  if (word.size() > 1 && word.starts_with('k') && !currency(word.substr(1)).empty()) {
    return read_suffix_word("k", amount) && read_suffix_word(word.substr(1), amount);
  }
  if (amount.scale == 1 && is_one_of(word, "k|thousand|tsd")) {
    amount.scale = 1000;
  } else if (amount.scale == 1 &&
             (is_one_of(word, "million|mio|mn") || (word == "m" && !amount.currency.empty()))) {
    amount.scale = 1000000;
  } else if (amount.currency.empty() && !currency(word).empty()) {
    amount.currency = currency(word);
  } else if (amount.unit.empty() && !time_unit(word).empty()) {
    amount.unit = time_unit(word);
  } else {
    return word.empty() || means_per(word) ||
           is_one_of(word, "working|work|business|habiles|laborables|uteis|ouvres|lavorativi|(s)");
  }
  return true;
}

// Schedulers mark an estimate with a question mark, and whole money may end in ",-", ":-" or "/-".
bool read_suffix(std::string_view suffix, Amount& amount) {
  if (is_one_of(suffix.substr(0, 2), ",-|.-|:-|/-")) suffix.remove_prefix(2);
  if (suffix.ends_with("(s)")) suffix.remove_suffix(3);
  while (!suffix.empty()) {
    if (suffix.starts_with("a ")) suffix.remove_prefix(2);  // "$600 a day"
    if (!read_suffix_word(take_until(suffix, " /.?"), amount)) return false;
  }
  return true;
}

std::size_t length_of_figure(std::string_view text) {
  std::size_t end = 0;
  while (end < text.size()) {
    const std::string_view rest = text.substr(end);
    const std::size_t marks = rest.starts_with("e+") || rest.starts_with("e-")            ? 2
                              : std::string_view(".,' /e").find(rest.front()) != kNowhere ? 1
                                                                                          : 0;
    if (rest.size() == marks || !is_digit(rest[marks])) break;
    end += marks + 1;
  }
  return end;
}

// 1,234,567 and the Indian 12,34,567.
bool append_groups(std::string_view whole, std::string& digits) {
  const std::size_t mark = whole.find_first_not_of(kDigits);
  if (mark != kNowhere && (mark == 0 || mark > 3 || whole.front() == '0')) return false;
  const std::string_view separator = mark == kNowhere ? "," : whole.substr(mark, 1);
  digits += take_until(whole, separator);
  while (!whole.empty()) {
    const std::string_view group = take_until(whole, separator);
    const bool indian = group.size() == 2 && separator == "," && !whole.empty();
    if (!is_digits(group) || (group.size() != 3 && !indian)) return false;
    digits += group;
  }
  return true;
}

bool read_fraction(std::string_view figure, Amount& amount) {
  if (figure.find_first_not_of("0123456789 /") != kNowhere) return false;
  const std::size_t space = figure.find(' ');
  amount.digits = figure.substr(0, space);
  if (space == kNowhere) return std::count(figure.begin(), figure.end(), '/') == 1;
  const auto fraction =
      figure.size() - space < 10 ? Number::parse(figure.substr(space + 1)) : std::nullopt;
  if (!fraction || !is_digits(amount.digits) || *fraction >= 1) return false;
  amount.fraction = *fraction;
  return true;
}

bool read_figure(std::string_view figure, Amount& amount) {
  if (figure.find('/') != kNowhere) return read_fraction(figure, amount);
  const std::string_view exponent = figure.substr(std::min(figure.find('e'), figure.size()));
  figure.remove_suffix(exponent.size());
  if (exponent.find_first_of(".,' ") != kNowhere || exponent.find('e', 1) != kNowhere) return false;
  std::size_t last = figure.find_last_of(".,");
  if (last != kNowhere && figure.find(figure[last]) != last) {
    amount.decimal_mark = figure[last] == ',' ? '.' : ',';
    last = kNowhere;
  }
  const std::string_view whole = figure.substr(0, last);
  if (!append_groups(whole, amount.digits)) return false;
  if (last != kNowhere) {
    const std::string_view decimals = figure.substr(last + 1);
    if (!is_digits(decimals)) return false;
    const bool unclear = decimals.size() == 3 && is_digits(whole) && whole.size() <= 3 &&
                         whole.front() != '0' && exponent.empty();
    (unclear ? amount.unclear_mark : amount.decimal_mark) = figure[last];
    amount.digits.append(".").append(decimals);
  }
  amount.digits += exponent;
  return true;
}

}  // namespace

std::optional<Amount> split_amount(std::string_view text) {
  if (is_digits(text)) return Amount{.digits = std::string(text)};
  // Long enough for a number just past the limit on digits, which has its own message.
  if (text.size() > 4 * limits::kDigits) return std::nullopt;
  const std::string plain = with_plain_fractions(std::string(text));
  const std::string_view rest = plain;
  std::size_t start = rest.find_first_of(kDigits);
  if (start == kNowhere) return std::nullopt;
  const bool bare_decimals = start > 0 && (rest[start - 1] == '.' || rest[start - 1] == ',') &&
                             (start == 1 || !is_ascii_letter(rest[start - 2]));
  if (bare_decimals) --start;
  const std::size_t length = length_of_figure(rest.substr(start));
  Amount amount;
  if (!read_prefix(rest.substr(0, start), amount) ||
      !read_figure(rest.substr(start, length), amount) ||
      !read_suffix(rest.substr(start + length), amount)) {
    return std::nullopt;
  }
  return amount;
}

std::optional<Number> rough_value(std::string_view text, bool is_money) {
  auto amount = text.size() < 40 ? split_amount(text) : std::nullopt;
  if (!amount || amount->digits.find('e') != kNowhere) return std::nullopt;
  if (amount->unclear_mark != 0 && is_money) std::erase(amount->digits, '.');
  return (Number::parse(amount->digits).value_or(0) + amount->fraction) * amount->scale;
}

bool is_amount(std::string_view text) {
  return is_digits(text) || (!text.empty() && split_amount(text));
}

}  // namespace cpmtrace::tabular
