#include "document/text.hpp"

#include <algorithm>
#include <stdexcept>

namespace cpmtrace {
namespace {

constexpr std::pair<std::string_view, std::string_view> kSigns[] = {
    {"delta", "δ"}, {"eps", "ε"},  {"sum", "Σ"}, {"infinity", "∞"}, {"<=", "≤"}, {">=", "≥"},
    {"->", "→"},    {"<-", "←"},   {"*", "×"},   {"-", "−"},        {"mu", "μ"}, {"sigma", "σ"},
    {"Phi", "Φ"},   {"sqrt", "√"}, {"^2", "²"},  {"~=", "≈"}};

constexpr std::string_view kLetters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
constexpr std::string_view kDigits = "0123456789";

// A packed span is a byte with its flags and the length of its text, and then that text. A length
// of kLong or more goes on in further bytes, of which all but the last are full.
enum Flag : unsigned { kRoleBits = 3, kMath = 4, kSubscript = 8, kStrong = 16, kLengthUnit = 32 };
constexpr std::size_t kLong = 7;
constexpr std::size_t kFullByte = 255;

struct PackedSpan {
  unsigned flags;
  std::string_view text;
};

void pack(std::string& packed, unsigned flags, std::string_view text) {
  packed += static_cast<char>(flags + kLengthUnit * std::min(text.size(), kLong));
  if (text.size() >= kLong) {
    packed.append((text.size() - kLong) / kFullByte, static_cast<char>(kFullByte));
    packed += static_cast<char>((text.size() - kLong) % kFullByte);
  }
  packed += text;
}

PackedSpan take_span(std::string_view& packed) {
  const auto byte = [&packed](std::size_t at) { return static_cast<unsigned char>(packed[at]); };
  std::size_t start = 1;
  std::size_t length = byte(0) / kLengthUnit;
  for (bool goes_on = length == kLong; goes_on; goes_on = byte(start++) == kFullByte)
    length += byte(start);
  const PackedSpan span{byte(0) % kLengthUnit, packed.substr(start, length)};
  packed.remove_prefix(start + length);
  return span;
}

Span unpacked(const PackedSpan& span) {
  return {static_cast<Span::Role>(span.flags & kRoleBits), std::string(span.text),
          (span.flags & kMath) != 0, (span.flags & kSubscript) != 0, (span.flags & kStrong) != 0};
}

constexpr unsigned kQuantity = static_cast<unsigned>(Span::Role::quantity) | kMath;

class Composer {
 public:
  explicit Composer(std::string_view pattern) : rest_(pattern) {}

  // Up to the place of the next value, and tells whether there is one.
  bool read_on() {
    while (!rest_.empty()) {
      if (skip("**")) {
        style_ ^= kStrong;
      } else if (skip("$")) {
        style_ ^= kMath;
      } else if ((style_ & kMath) != 0 && skip("_")) {
        style_ |= kSubscript;
      } else if (skip("@")) {
        return true;
      } else {
        read_token();
        style_ &= ~kSubscript;
      }
    }
    return false;
  }

  void fill(std::string_view value) {
    while (!value.empty()) {
      const PackedSpan span = take_span(value);
      pack(packed_, span.flags | style_, span.text);
    }
    style_ &= ~kSubscript;
  }

  const std::string& packed() const { return packed_; }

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

  void add(Span::Role role, std::string_view token) {
    pack(packed_, static_cast<unsigned>(role) | style_, token);
  }

  void read_token() {
    if ((style_ & kMath) == 0) {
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
  std::string packed_;
  unsigned style_ = 0;
};

}  // namespace

Text::Text() = default;
Text::Text(const std::string& words) : Text(std::string_view(words)) {}
Text::Text(const char* words) : Text(std::string_view(words)) {}
Text::Text(const Time& quantity) { pack(packed_, kQuantity, quantity.str()); }
Text::Text(const Number& quantity) { pack(packed_, kQuantity, quantity.str()); }
Text::Text(const Text& other) = default;
Text::Text(Text&& other) noexcept = default;
Text& Text::operator=(const Text& other) = default;
Text& Text::operator=(Text&& other) noexcept = default;
Text::~Text() = default;

Text::Text(std::string_view words) {
  if (!words.empty()) pack(packed_, static_cast<unsigned>(Span::Role::words), words);
}

std::vector<Span> Text::spans() const {
  std::vector<Span> spans;
  for (std::string_view rest = packed_; !rest.empty();) spans.push_back(unpacked(take_span(rest)));
  return spans;
}

void Text::append(const Span& span) {
  pack(packed_,
       static_cast<unsigned>(span.role) | (span.math ? kMath : 0U) |
           (span.subscript ? kSubscript : 0U) | (span.strong ? kStrong : 0U),
       span.text);
}

Text& Text::operator+=(const Text& more) {
  packed_ += more.packed_;
  return *this;
}

std::string plain_form(const Span& span) {
  // T0 reads better than T(0), which would look like a function.
  const bool is_nought = span.role == Span::Role::quantity && span.text == "0";
  return span.subscript && !is_nought ? "(" + span.text + ")" : span.text;
}

std::string Text::plain() const {
  std::string text;
  for (std::string_view rest = packed_; !rest.empty();)
    text += plain_form(unpacked(take_span(rest)));
  return text;
}

Text compose(std::string_view pattern, std::initializer_list<Text> values) {
  Composer composer(pattern);
  for (const Text& value : values) {
    if (!composer.read_on()) throw std::logic_error("a sentence has too many values");
    composer.fill(value.packed_);
  }
  if (composer.read_on()) throw std::logic_error("a sentence lacks a value");
  Text text;
  // A copy, which has no room to spare.
  text.packed_ = composer.packed();
  return text;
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
