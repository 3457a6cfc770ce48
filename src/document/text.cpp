#include "document/text.hpp"

#include <stdexcept>

namespace cpmtrace {
namespace {

constexpr std::pair<std::string_view, std::string_view> kSigns[] = {
    {"delta", "δ"}, {"eps", "ε"},  {"sum", "Σ"}, {"infinity", "∞"}, {"<=", "≤"}, {">=", "≥"},
    {"->", "→"},    {"<-", "←"},   {"*", "×"},   {"-", "−"},        {"mu", "μ"}, {"sigma", "σ"},
    {"Phi", "Φ"},   {"sqrt", "√"}, {"^2", "²"},  {"~=", "≈"}};

constexpr std::string_view kLetters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
constexpr std::string_view kDigits = "0123456789";

class Composer {
 public:
  Composer(std::string_view pattern, std::initializer_list<Text> values)
      : rest_(pattern), next_value_(values.begin()), end_of_values_(values.end()) {}

  Text compose() {
    while (!rest_.empty()) {
      if (skip("**")) {
        strong_ = !strong_;
      } else if (skip("$")) {
        math_ = !math_;
      } else if (math_ && skip("_")) {
        subscript_ = true;
      } else {
        read_token();
        subscript_ = false;
      }
    }
    if (next_value_ != end_of_values_) throw std::logic_error("a sentence has too many values");
    return std::move(text_);
  }

 private:
  bool skip(std::string_view mark) {
    const bool found = rest_.starts_with(mark);
    if (found) rest_.remove_prefix(mark.size());
    return found;
  }

  std::string_view take(std::size_t length) {
    const auto token = rest_.substr(0, length);
    rest_.remove_prefix(token.size());
    return token;
  }

  void add(Span span) {
    span.math |= math_;
    span.subscript |= subscript_;
    span.strong |= strong_;
    text_.append(std::move(span));
  }

  void add(Span::Role role, std::string_view token) { add({role, std::string(token)}); }

  void read_token() {
    if (skip("@")) {
      if (next_value_ == end_of_values_) throw std::logic_error("a sentence lacks a value");
      for (const Span& span : (next_value_++)->spans()) add(span);
    } else if (!math_) {
      add(Span::Role::words, take(std::min(rest_.find_first_of("@$"), rest_.find("**"))));
    } else if (skip("\"")) {
      add(Span::Role::words, take(rest_.find('"')));
      skip("\"");
    } else if (kLetters.find(rest_.front()) != std::string_view::npos) {
      const auto word = take(rest_.find_first_not_of(kLetters));
      const bool is_variable = word.size() == 1 || word == "ij" || word == "ji";
      add(is_variable                  ? Span::Role::variable
          : unicode_sign(word) != word ? Span::Role::sign
                                       : Span::Role::words,
          word);
    } else if (kDigits.find(rest_.front()) != std::string_view::npos) {
      add(Span::Role::quantity, take(rest_.find_first_not_of(kDigits)));
    } else {
      const auto pair = rest_.substr(0, 2);
      add(Span::Role::sign, take(unicode_sign(pair) != pair ? 2 : 1));
    }
  }

  std::string_view rest_;
  const Text* next_value_;
  const Text* end_of_values_;
  Text text_;
  bool math_ = false;
  bool subscript_ = false;
  bool strong_ = false;
};

}  // namespace

Text::Text(std::string words) {
  if (!words.empty()) spans_.push_back({Span::Role::words, std::move(words)});
}

Text::Text(const Time& quantity) : spans_{{Span::Role::quantity, quantity.str(), true}} {}

Text& Text::operator+=(const Text& more) {
  spans_.insert(spans_.end(), more.spans_.begin(), more.spans_.end());
  return *this;
}

std::string plain_form(const Span& span) {
  // T0 reads better than T(0), which would look like a function.
  const bool is_nought = span.role == Span::Role::quantity && span.text == "0";
  return span.subscript && !is_nought ? "(" + span.text + ")" : span.text;
}

std::string Text::plain() const {
  std::string text;
  for (const Span& span : spans_) text += plain_form(span);
  return text;
}

Text compose(std::string_view pattern, std::initializer_list<Text> values) {
  return Composer(pattern, values).compose();
}

Text joined(const std::vector<Text>& items, std::string_view separator) {
  const Text between = say(separator);
  Text text;
  for (const Text& item : items) {
    if (&item != &items.front()) text += between;
    text += item;
  }
  return text;
}

Text listed(const std::vector<Text>& items, std::string_view conjunction) {
  if (items.size() < 2) return joined(items, "");
  return say("@ @ @", joined({items.begin(), items.end() - 1}, ", "), conjunction, items.back());
}

std::string_view unicode_sign(std::string_view sign) {
  for (const auto& [ascii, unicode] : kSigns) {
    if (sign == ascii) return unicode;
  }
  return sign;
}

}  // namespace cpmtrace
