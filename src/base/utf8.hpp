#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace cpmtrace {

inline constexpr auto kNowhere = std::string_view::npos;

// Removes the first character from `text` and returns it. If `text` does not start with valid
// UTF-8, it is left as it is.
std::optional<char32_t> take_character(std::string_view& text);

void append_character(std::string& text, char32_t character);

// Characters that would break a line or steer a terminal.
bool is_control(char32_t character);

// Valid UTF-8 on one line: a run of control characters becomes one space, or nothing at an end.
std::string printable(std::string_view text);

// Users' text in quotes for a message, cut short if it is long.
std::string in_quotes(std::string_view text);

std::string_view trimmed(std::string_view text);

// Removes from `text` all up to the first of `separators`, and that one; returns what stood before.
std::string_view take_until(std::string_view& text, std::string_view separators);

inline std::string_view take_line(std::string_view& text) { return take_until(text, "\n"); }

// Whether `word` is one of the `|`-separated `choices`.
bool is_one_of(std::string_view word, std::string_view choices);

// Only ASCII letters change.
std::string lower_case(std::string_view text);

inline bool is_digit(char c) { return c >= '0' && c <= '9'; }
inline bool is_ascii_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
inline bool is_ascii(char c) { return static_cast<unsigned char>(c) < 0x80; }

// Whether `text` is one or more digits.
inline bool is_digits(std::string_view text) {
  for (const char c : text) {
    if (!is_digit(c)) return false;
  }
  return !text.empty();
}

}  // namespace cpmtrace
