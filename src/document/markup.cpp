#include "document/markup.hpp"

#include "base/format.hpp"
#include "base/utf8.hpp"

namespace cpmtrace {

std::string escape_markup(std::string_view text) {
  std::string escaped;
  while (!text.empty()) {
    const auto character = take_character(text);
    if (!character) text.remove_prefix(1);
    const char32_t c = character.value_or(U'\uFFFD');
    if (c == U'&') {
      escaped += "&amp;";
    } else if (c == U'<') {
      escaped += "&lt;";
    } else if (c == U'>') {
      escaped += "&gt;";
    } else if (c == U'"') {
      escaped += "&quot;";
    } else if (c < U' ') {
      escaped += ' ';
    } else if (c != 0xFFFE && c != 0xFFFF) {
      append_character(escaped, c);
    }
  }
  return escaped;
}

std::string span_markup(const Span& span, std::string_view open_variable,
                        std::string_view close_variable) {
  const auto variable = [&](std::string_view name) {
    return fmt::format("{}{}{}", open_variable, escape_markup(name), close_variable);
  };
  if (span.role == Span::Role::words) return escape_markup(span.text);
  if (span.role == Span::Role::variable) return variable(span.text);
  if (span.role == Span::Role::sign) return escape_markup(unicode_sign(span.text));
  std::string markup;
  for (const char c : span.text) {
    markup += c == 'M' ? variable("M") : escape_markup(unicode_sign({&c, 1}));
  }
  return markup;
}

}  // namespace cpmtrace
