#include "system/yaml_feed.hpp"

#include <algorithm>
#include <charconv>
#include <cstdint>
#include <istream>
#include <optional>
#include <utility>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "read/cells/encoding.hpp"

namespace cpmtrace {
namespace {

constexpr std::size_t kFeedBytes = 16384;
constexpr std::size_t kLongBracket = 65536;  // In values.
constexpr std::string_view kNoBreakSpace = "\xC2\xA0";

constexpr char kMaskedQuestionMark = '\x01';
constexpr char kMaskedBackslash = '\x02';

// The value of "uD83C", if that is half of a surrogate pair.
std::optional<char32_t> surrogate_at(std::string_view text) {
  if (text.size() < 5 || text.front() != 'u') return std::nullopt;
  std::uint32_t unit = 0;
  const auto result = std::from_chars(text.data() + 1, text.data() + 5, unit, 16);
  if (result.ptr != text.data() + 5 || unit >> 11U != 0xD800 >> 11U) return std::nullopt;
  return unit;
}

// YAML allows only spaces in indentation, but editors put tabs there and web pages no-break spaces.
std::string with_plain_indentation(std::string text) {
  if (text.find('\t') == std::string::npos && text.find(kNoBreakSpace) == std::string::npos)
    return text;
  // So that a tab lines up with the text after "- ".
  constexpr std::size_t kTabStop = 2;
  std::string result;
  std::size_t line_start = 0;
  bool indenting = true;
  for (std::size_t k = 0; k < text.size(); ++k) {
    const char c = text[k];
    if (indenting && c == '\t') {
      result.append(kTabStop - (result.size() - line_start) % kTabStop, ' ');
    } else if ((indenting || text[k - 1] == ':') && text.compare(k, 2, kNoBreakSpace) == 0) {
      result += ' ';
      ++k;
    } else {
      result += c;
      indenting = c == '\n' || (indenting && (c == ' ' || c == '-'));
      if (c == '\n') line_start = result.size();
    }
  }
  return result;
}

// The values in `text` up to the end of the brackets that are open at `place`.
std::size_t values_in_bracket(std::string_view text, std::size_t place) {
  std::size_t depth = 0;
  std::size_t values = 0;
  for (std::size_t k = 0; k < text.size() && (k < place || depth > 0); ++k) {
    const bool opens = text[k] == '[' || text[k] == '{';
    if (opens) ++depth;
    if ((text[k] == ']' || text[k] == '}') && depth > 0) --depth;
    if (opens || text[k] == ',') ++values;
  }
  return values;
}

}  // namespace

YamlFeed::YamlFeed(std::string bytes, const std::string& source) : source_(source) {
  start_with(std::move(bytes));
}

YamlFeed::YamlFeed(std::istream& input, const std::string& source)
    : source_(source), input_(&input) {
  read_more();
  if (window_.size() < kFeedBytes || window_.find('\0') != std::string::npos) {
    // Short or UTF-16, which is decoded whole.
    while (read_more()) {
    }
    start_with(std::move(window_));
    return;
  }
  if (window_.starts_with("\xEF\xBB\xBF")) window_.erase(0, 3);
  open_document();
}

void YamlFeed::start_with(std::string bytes) {
  input_ = nullptr;
  window_ = with_plain_indentation(decode_text(std::move(bytes), source_).text);
  // The parser reads four bytes and puts them back, which works only within one block.
  if (window_.size() < 4) window_ += "    ";
  open_document();
}

// After `---` a bracket cannot begin a key, so the parser need not hold all of a JSON file.
void YamlFeed::open_document() {
  const std::size_t first = window_.find_first_not_of(" \r\n");
  if (first == std::string::npos || (window_[first] != '{' && window_[first] != '[')) return;
  const std::size_t line_start = window_.rfind('\n', first) + 1;
  window_.insert(line_start, "--- ");
}

void YamlFeed::reached(int position, std::size_t line) {
  // The parser's position wraps in a very long stream.
  const std::uint32_t offset =
      static_cast<std::uint32_t>(position) - static_cast<std::uint32_t>(dropped_);
  if (offset <= served_) reached_ = offset;
  line_ = line;
  open_brackets_ = 0;
  values_ = 0;
}

std::string_view YamlFeed::ahead() const { return std::string_view(window_).substr(reached_, 16); }

bool YamlFeed::read_more() {
  if (input_ == nullptr) return false;
  const std::size_t size = window_.size();
  if (size > limits::kFileBytes) {
    throw InputError(
        source_, line_,
        fmt::format(
            "the text from here is longer than the limit of {} MiB; is this the right file?",
            limits::kFileBytes / limits::kMebibyte));
  }
  window_.resize(size + kFeedBytes);
  input_->read(&window_[size], kFeedBytes);
  window_.resize(size + static_cast<std::size_t>(input_->gcount()));
  // An escape must not be cut in two.
  for (int more = 0;
       more < 64 &&
       window_.find('\\', window_.size() - std::min<std::size_t>(window_.size(), 5)) != kNowhere;
       ++more) {
    if (char c = 0; input_->get(c)) window_ += c;
  }
  if (input_->bad()) throw InputError(source_, 0, "cannot be read to its end");
  return window_.size() > size;
}

void YamlFeed::mask(std::size_t end) {
  const std::string_view text = window_;
  for (std::size_t k = served_; k < end; ++k) {
    if (text[k] != '?' && text[k] != '\\') continue;
    const std::string_view before = text.substr(0, k);
    if (text[k] == '\\') {
      const bool escapes =
          surrogate_at(text.substr(k + 1)) && (k - (before.find_last_not_of('\\') + 1)) % 2 == 0;
      if (escapes) window_[k] = kMaskedBackslash;
      continue;
    }
    // Where a key may start, and before a space, it marks one.
    const std::size_t last = before.find_last_not_of(" \t");
    const bool marks_key =
        (last == kNowhere || std::string_view("\n-{").find(before[last]) != kNowhere) &&
        (k + 1 == text.size() || text[k + 1] == ' ' || text[k + 1] == '\n');
    if (!marks_key) window_[k] = kMaskedQuestionMark;
  }
}

std::string YamlFeed::unmasked(const std::string& value, bool quoted) {
  const auto is_masked = [](char c) { return c == kMaskedQuestionMark || c == kMaskedBackslash; };
  if (std::none_of(value.begin(), value.end(), is_masked)) return value;
  std::string text;
  for (std::string_view rest = value; !rest.empty();) {
    const char c = rest.front();
    rest.remove_prefix(1);
    const auto high = c == kMaskedBackslash && quoted ? surrogate_at(rest) : std::nullopt;
    if (!high) {
      text += c == kMaskedQuestionMark ? '?' : c == kMaskedBackslash ? '\\' : c;
      continue;
    }
    rest.remove_prefix(5);
    const char32_t low =
        rest.starts_with(kMaskedBackslash) ? surrogate_at(rest.substr(1)).value_or(0) : 0;
    const bool paired = *high < 0xDC00 && low >= 0xDC00;
    append_character(text,
                     paired ? 0x10000 + ((*high & 0x3FFU) << 10U) + (low & 0x3FFU) : U'\uFFFD');
    if (paired) rest.remove_prefix(6);
  }
  return text;
}

void YamlFeed::watch(std::string_view block) {
  const std::size_t before = values_;
  for (const char c : block) {
    const bool opens = c == '[' || c == '{';
    if (opens) ++open_brackets_;
    if ((c == ']' || c == '}') && open_brackets_ > 0) --open_brackets_;
    if (opens || c == ',') ++values_;
  }
  if (served_ - reached_ > limits::kValueBytes) {
    throw InputError(source_, line_,
                     fmt::format("one value is longer than the limit of {} MiB; is a closing "
                                 "bracket or quotation mark missing?",
                                 limits::kValueBytes / limits::kMebibyte));
  }
  // Brackets in quotes count too, hence the wide margin over the limit on nesting.
  if (open_brackets_ > kFeedBytes) {
    throw InputError(
        source_, line_,
        fmt::format(
            "brackets are nested deeper than the limit of {}; is a closing bracket missing?",
            limits::kNesting));
  }
  // The parser keeps 300 bytes for each value, so a long bracket is counted before it gets there.
  const bool grew_long = before <= kLongBracket && values_ > kLongBracket;
  const std::size_t ahead =
      grew_long
          ? values_in_bracket(std::string_view(window_).substr(reached_ + 1), served_ - reached_)
          : 0;
  if (std::max(values_, ahead) > limits::kBracketedValues) {
    throw InputError(source_, line_,
                     fmt::format("one pair of brackets holds more than the limit of {} values; "
                                 "write one item a line, after '- '",
                                 limits::kBracketedValues));
  }
}

YamlFeed::int_type YamlFeed::underflow() {
  if (served_ == window_.size()) {
    if (ended_) return traits_type::eof();
    setg(nullptr, nullptr, nullptr);
    const bool after_space = window_.ends_with('\n') || window_.ends_with(' ');
    window_.erase(0, reached_);
    dropped_ += reached_;
    served_ -= std::exchange(reached_, 0);
    ended_ = !read_more();
    if (ended_ && !after_space) return traits_type::eof();
    // yaml-cpp misses a quotation that is never closed if the text ends in a line break.
    if (ended_) window_ += '#';
  }
  char* const block = &window_[served_];
  const std::size_t size = std::min(kFeedBytes, window_.size() - served_);
  watch({block, size});
  mask(served_ + size);
  served_ += size;
  setg(block, block, block + size);
  return traits_type::to_int_type(*block);
}

}  // namespace cpmtrace
