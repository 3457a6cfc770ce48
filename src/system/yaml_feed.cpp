#include "system/yaml_feed.hpp"

#include <algorithm>
#include <cstdint>
#include <istream>
#include <utility>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "cpmtrace/error.hpp"
#include "read/cells/encoding.hpp"

namespace cpmtrace {
namespace {

constexpr std::size_t kFeedBytes = 16384;
constexpr std::string_view kNoBreakSpace = "\xC2\xA0";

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
  if (input_->bad()) throw InputError(source_, 0, "cannot be read to its end");
  return window_.size() > size;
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
  const bool grew_long = before <= kBlockBytes && values_ > kBlockBytes;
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
  served_ += size;
  setg(block, block, block + size);
  return traits_type::to_int_type(*block);
}

}  // namespace cpmtrace
