#include "base/utf8.hpp"

#include <algorithm>

namespace cpmtrace {

std::optional<char32_t> take_character(std::string_view& text) {
  if (text.empty()) return std::nullopt;
  const auto lead = static_cast<unsigned char>(text.front());
  const std::size_t length = lead < 0x80 ? 1 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
  if ((lead >= 0x80 && lead < 0xC2) || lead > 0xF4 || text.size() < length) return std::nullopt;
  char32_t character = length == 1 ? lead : lead & (0x7FU >> length);
  for (const char next : text.substr(1, length - 1)) {
    const auto byte = static_cast<unsigned char>(next);
    if ((byte & 0xC0U) != 0x80) return std::nullopt;
    character = character << 6 | (byte & 0x3FU);
  }
  constexpr char32_t kLeastOfLength[] = {0, 0, 0x80, 0x800, 0x10000};
  const bool surrogate = character >= 0xD800 && character < 0xE000;
  if (character < kLeastOfLength[length] || character > 0x10FFFF || surrogate) return std::nullopt;
  text.remove_prefix(length);
  return character;
}

void append_character(std::string& text, char32_t character) {
  constexpr char32_t kLeads[] = {0, 0xC0, 0xE0, 0xF0};
  int rest = character < 0x80 ? 0 : character < 0x800 ? 1 : character < 0x10000 ? 2 : 3;
  text += static_cast<char>(kLeads[rest] | character >> (6 * rest));
  while (rest-- > 0) text += static_cast<char>(0x80 | (character >> (6 * rest) & 0x3F));
}

bool is_control(char32_t character) {
  return character < 0x20 || (character >= 0x7F && character < 0xA0) ||
         (character >= 0x2028 && character <= 0x202E) || character == 0xFEFF ||
         character == 0xFFFE || character == 0xFFFF;
}

std::string printable(std::string_view text) {
  if (std::all_of(text.begin(), text.end(), [](char c) { return c >= ' ' && c <= '~'; })) {
    return std::string(text);
  }
  std::string result;
  bool gap = false;
  while (!text.empty()) {
    auto character = take_character(text);
    if (!character) {
      character = static_cast<unsigned char>(text.front());  // As Latin-1.
      text.remove_prefix(1);
    }
    if (is_control(*character)) {
      gap = true;
      continue;
    }
    if (gap && !result.empty() && result.back() != ' ' && *character != ' ') result += ' ';
    gap = false;
    append_character(result, *character);
  }
  return result;
}

std::string in_quotes(std::string_view text) {
  constexpr std::size_t kMostBytes = 60;
  if (text.size() <= kMostBytes) return "'" + printable(text) + "'";
  std::size_t end = kMostBytes;
  while (end > 0 && (static_cast<unsigned char>(text[end]) & 0xC0U) == 0x80) --end;
  return "'" + printable(text.substr(0, end)) + "...'";
}

std::string_view trimmed(std::string_view text) {
  const auto blank = [](char c) { return c == ' ' || c == '\t' || c == '\n'; };
  while (!text.empty() && blank(text.front())) text.remove_prefix(1);
  while (!text.empty() && blank(text.back())) text.remove_suffix(1);
  return text;
}

std::string_view take_until(std::string_view& text, std::string_view separators) {
  const std::size_t end =
      separators.size() == 1 ? text.find(separators.front()) : text.find_first_of(separators);
  const std::string_view before = text.substr(0, end);
  text.remove_prefix(std::min(before.size() + 1, text.size()));
  return before;
}

bool is_one_of(std::string_view word, std::string_view choices) {
  if (word.empty() || word.find('|') != std::string_view::npos) return false;
  for (std::size_t start = choices.find(word); start != std::string_view::npos;
       start = choices.find(word, start + 1)) {
    const std::size_t end = start + word.size();
    if ((start == 0 || choices[start - 1] == '|') && (end == choices.size() || choices[end] == '|'))
      return true;
  }
  return false;
}

std::string lower_case(std::string_view text) {
  std::string result(text);
  for (char& c : result) {
    if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
  }
  return result;
}

}  // namespace cpmtrace
