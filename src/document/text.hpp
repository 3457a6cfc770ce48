// A line of narration, in a form that every back end can set in its own way.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "cpmtrace/time.hpp"

namespace cpmtrace {

struct Span {
  enum class Role {
    words,     // Prose, or a user's text. Back ends always escape it.
    variable,  // One letter.
    quantity,  // An exact value, such as 29/2 or 2M+4.
    sign,      // An operator, a bracket, a space or a named symbol, in ASCII: see unicode_sign().
  };

  Role role = Role::words;
  std::string text;
  bool math = false;
  bool subscript = false;
  bool strong = false;

  bool operator==(const Span&) const = default;
};

// A span's share of Text::plain().
std::string plain_form(const Span& span);

class Text {
 public:
  Text() = default;
  // Strings become plain words, so nothing in a user's text is ever read as markup.
  Text(std::string words);
  Text(const char* words) : Text(std::string(words)) {}
  Text(std::string_view words) : Text(std::string(words)) {}
  Text(const Time& quantity);
  Text(const Number& quantity) : Text(Time(quantity)) {}
  template <std::integral Integer>
  Text(Integer quantity) : Text(Time(quantity)) {}

  const std::vector<Span>& spans() const { return spans_; }
  bool empty() const { return spans_.empty(); }
  void append(Span span) { spans_.push_back(std::move(span)); }
  Text& operator+=(const Text& more);
  bool operator==(const Text&) const = default;

  // In ASCII but for the user's own text, with subscripts in brackets: `v(4) <= 9`.
  std::string plain() const;

 private:
  std::vector<Span> spans_;
};

Text compose(std::string_view pattern, std::initializer_list<Text> values);

// Fills a pattern of our own with values. In the pattern, @ takes the next value, **...** is strong
// and $...$ is mathematics. There a lone letter is a variable, _ lowers the next word or value,
// "..." is prose, and delta, eps, mu, sigma, Phi, sum, sqrt, infinity, <=, >=, ~=, ->, <-, ^2
// and * are symbols.
template <typename... Values>
Text say(std::string_view pattern, const Values&... values) {
  return compose(pattern, {Text(values)...});
}

// The items with a pattern such as ", " or "$ + $" between them.
Text joined(const std::vector<Text>& items, std::string_view separator);

// "A", "A and B", "A, B and C".
Text listed(const std::vector<Text>& items, std::string_view conjunction = "and");

// How a sign looks where Unicode is at hand.
std::string_view unicode_sign(std::string_view sign);

}  // namespace cpmtrace
