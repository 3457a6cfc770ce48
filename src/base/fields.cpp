#include "base/fields.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/suggest.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"

namespace cpmtrace {
namespace {

using Shape = Tree::Shape;

std::string described(const Tree& value) {
  if (value.shape == Shape::list) return "a list";
  if (value.shape == Shape::map) return "a map";
  return value.text.empty() ? "empty" : in_quotes(value.text);
}

[[noreturn]] void refuse(const Tree& value, const std::string& source, std::string_view wanted) {
  throw InputError(
      source, value.line,
      fmt::format("{} is {}; write {}", value.key.empty() ? "this item" : in_quotes(value.key),
                  described(value), wanted));
}

std::string advice_on_key(const Tree& item, const std::vector<std::string_view>& known) {
  if (item.shape == Shape::null && item.key.find(':') != std::string::npos)
    return "put a space after the colon";
  if (item.shape == Shape::null && is_digits(item.key))
    return "a comma ends a value, so write numbers as 2.5 or 1200, and lists as [1, 2]";
  if (item.shape == Shape::null)
    return suggestion(item.key, known,
                      "a comma ends a value, so put quotes round text that holds one");
  return suggestion(item.key, known, "the keys are " + join_in_words({known.begin(), known.end()}));
}

// With the zeros that an exponent stands for.
std::size_t digits_in(std::string_view text) {
  const std::size_t mark = text.find_first_of("eE");
  const std::string_view mantissa = text.substr(0, mark);
  const auto digits =
      static_cast<std::size_t>(std::count_if(mantissa.begin(), mantissa.end(), is_digit));
  if (mark == std::string_view::npos || digits == 0) return digits;
  std::string_view exponent = text.substr(mark + 1);
  if (exponent.starts_with('-') || exponent.starts_with('+')) exponent.remove_prefix(1);
  if (!is_digits(exponent)) return digits;
  std::size_t zeros = 0;
  for (const char digit : exponent)
    zeros = std::min(10 * zeros + static_cast<std::size_t>(digit - '0'), limits::kDigits);
  return digits + zeros;
}

}  // namespace

std::optional<Number> parse_number(std::string_view text, const std::string& source,
                                   std::size_t line) {
  if (digits_in(text) > limits::kDigits) {
    throw InputError(
        source, line,
        fmt::format("the number {} has more than the limit of {} digits; use a larger unit",
                    in_quotes(text), limits::kDigits));
  }
  return Number::parse(text);
}

std::string as_text(const Tree& value, const std::string& source) {
  if (value.shape != Shape::scalar && value.text.empty())
    refuse(value, source, "a word or some text");
  return printable(value.text);
}

Number as_number(const Tree& value, const std::string& source) {
  auto number = parse_number(value.text, source, value.line);
  if (!number) refuse(value, source, "a number such as 7, 2.5 or 37/3");
  return std::move(*number);
}

bool as_bool(const Tree& value, const std::string& source) {
  const std::string word = lower_case(value.text);
  if (word == "true" || word == "yes" || word == "on" || word == "y" || word == "1") return true;
  if (word == "false" || word == "no" || word == "off" || word == "n" || word == "0") return false;
  refuse(value, source, "true or false");
}

const std::vector<Tree>& as_list(const Tree& value, const std::string& source) {
  if (value.shape != Shape::list && value.shape != Shape::null)
    refuse(value, source, "a list, as [a, b] or with '- ' before each item");
  return value.items;
}

const std::vector<Tree>& as_map(const Tree& value, const std::string& source) {
  if (value.shape != Shape::map && value.shape != Shape::null)
    refuse(value, source, "a map, as {key: value}");
  return value.items;
}

std::vector<std::string> as_texts(const Tree& value, const std::string& source) {
  if (value.shape == Shape::scalar) return {as_text(value, source)};
  std::vector<std::string> texts;
  texts.reserve(value.items.size());
  for (const Tree& item : as_list(value, source)) texts.push_back(as_text(item, source));
  return texts;
}

Fields::Fields(const Tree& map, const std::string& source, std::string_view what,
               std::span<const std::string_view> known)
    : map_(map), source_(source), what_(what) {
  if (map.shape != Shape::map) {
    throw InputError(
        source, map.line,
        fmt::format("{} must be a map of 'key: value' pairs, but this is {}; its keys are {}", what,
                    described(map), join_in_words({known.begin(), known.end()})));
  }
  for (const Tree& item : map.items) {
    if (std::find(known.begin(), known.end(), item.key) != known.end()) continue;
    throw InputError(source, item.line,
                     fmt::format("unknown key {} in {}; {}", in_quotes(item.key), what,
                                 advice_on_key(item, {known.begin(), known.end()})));
  }
}

const Tree* Fields::find(std::string_view key) const {
  const Tree* value = map_.find(key);
  return value != nullptr && value->shape != Shape::null ? value : nullptr;
}

const Tree& Fields::required(std::string_view key) const {
  const Tree* value = map_.find(key);
  if (value == nullptr)
    throw InputError(source_, map_.line, fmt::format("{} has no '{}'; add it", what_, key));
  return *value;
}

std::string Fields::text(std::string_view key) const {
  const Tree* value = find(key);
  return value != nullptr ? as_text(*value, source_) : "";
}

std::optional<Number> Fields::number(std::string_view key) const {
  const Tree* value = find(key);
  if (value == nullptr) return std::nullopt;
  return as_number(*value, source_);
}

bool Fields::flag(std::string_view key) const {
  const Tree* value = find(key);
  return value != nullptr && as_bool(*value, source_);
}

const std::vector<Tree>& Fields::list(std::string_view key) const {
  static const std::vector<Tree> none;
  const Tree* value = find(key);
  return value != nullptr ? as_list(*value, source_) : none;
}

}  // namespace cpmtrace
