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

// Its spans are packed into one string, as a long table holds millions of them. No member is
// inline, which spares the compiler much work in every file that tells something.
class Text {
 public:
  Text();
  // Strings become plain words, so nothing in a user's text is ever read as markup.
  Text(std::string_view words);
  Text(const std::string& words);
  Text(const char* words);
  Text(const Time& quantity);
  Text(const Number& quantity);
  template <std::integral Integer>
  Text(Integer quantity) : Text(Number(quantity)) {}
  Text(const Text& other);
  Text(Text&& other) noexcept;
  Text& operator=(const Text& other);
  Text& operator=(Text&& other) noexcept;
  ~Text();

  std::vector<Span> spans() const;
  bool empty() const { return packed_.empty(); }
  void append(const Span& span);
  Text& operator+=(const Text& more);
  bool operator==(const Text&) const = default;

  // In ASCII but for the user's own text, with subscripts in brackets: `v(4) <= 9`.
  std::string plain() const;

 private:
  friend Text compose(std::string_view pattern, std::initializer_list<Text> values);

  std::string packed_;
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
