#include "base/yaml_text.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/utf8.hpp"

namespace cpmtrace {
namespace {

// 7, -7, 29/2 and 1-2, but not 007, 1.10 or 2024-05-01, which readers would change.
bool is_plain_figure(std::string_view text) {
  if (text == "0") return true;
  if (text.starts_with('-')) text.remove_prefix(1);
  if (is_digits(text)) return text.front() != '0';
  if (text.empty() || !is_digit(text.front()) ||
      text.find_first_not_of("0123456789/-#") != std::string_view::npos)
    return false;
  return std::count(text.begin(), text.end(), '-') < 2;
}

bool is_plain_word(std::string_view text) {
  if (text.empty() || text.back() == ' ' ||
      (!is_ascii_letter(text.front()) && is_ascii(text.front())))
    return false;
  constexpr std::string_view kHarmless = " _-./()'+";
  for (const char c : text) {
    if (is_ascii(c) && !is_ascii_letter(c) && !is_digit(c) &&
        kHarmless.find(c) == std::string_view::npos)
      return false;
  }
  constexpr std::string_view kReserved[] = {"y",   "n",    "yes",   "no",  "on",
                                            "off", "true", "false", "null"};
  if (text.size() <= 5 &&
      std::count(std::begin(kReserved), std::end(kReserved), lower_case(text)) > 0)
    return false;
  return !text.starts_with("\xC2\xA0") && printable(text) == text;
}

}  // namespace

std::string yaml_scalar(std::string_view text) {
  if (is_plain_figure(text) || is_plain_word(text)) return std::string(text);
  std::string result = "\"";
  while (!text.empty()) {
    const auto valid = take_character(text);
    if (!valid) text.remove_prefix(1);
    const char32_t character = valid.value_or(U'\uFFFD');
    if (is_control(character) || character == U'\u00A0') {
      result += fmt::format("\\u{:04X}", static_cast<unsigned>(character));
    } else {
      if (character == '"' || character == '\\') result += '\\';
      append_character(result, character);
    }
  }
  return result + '"';
}

}  // namespace cpmtrace
