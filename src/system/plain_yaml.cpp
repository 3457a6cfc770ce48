#include "system/plain_yaml.hpp"

#include <algorithm>
#include <array>

#include "base/limits.hpp"
#include "base/name_index.hpp"
#include "base/utf8.hpp"

namespace cpmtrace {
namespace {

constexpr std::size_t kDeepestPlain = 8;
constexpr std::size_t kLongestPlain = 1000;  // YAML limits the length of a key.

constexpr auto kIsPlain = [] {
  std::array<bool, 256> is_plain{};
  for (int c = 0; c < 256; ++c) {
    is_plain[c] = c >= 0x80 || (c >= '0' && c <= '9') || (c >= 'a' && c <= 'z') ||
                  (c >= 'A' && c <= 'Z') ||
                  std::string_view(" _-./()'+#").find(static_cast<char>(c)) != kNowhere;
  }
  return is_plain;
}();

// Whether the text needs no decoding or mending.
bool is_tidy_utf8(std::string_view text) {
  while (true) {
    const auto odd = std::find_if(text.begin(), text.end(),
                                  [](char c) { return (c < ' ' || c > '~') && c != '\n'; });
    text.remove_prefix(odd - text.begin());
    if (text.empty()) return true;
    const auto character = take_character(text);
    if (!character || is_control(*character) || *character == U'\u00A0' || *character == U'\uFEFF')
      return false;
  }
}

bool repeats_a_key(const std::vector<Tree>& items) {
  constexpr std::size_t kMostComparedInPairs = 12;
  if (items.size() > kMostComparedInPairs) {
    NameIndex keys(items.size());
    return !std::all_of(items.begin(), items.end(),
                        [&](const Tree& item) { return keys.insert(item.key).second; });
  }
  for (auto item = items.begin(); item != items.end(); ++item) {
    if (std::any_of(items.begin(), item, [&](const Tree& other) { return other.key == item->key; }))
      return true;
  }
  return false;
}

// Each member tells whether the text was plain. A line's indentation is skipped on arrival.
class PlainParser {
 public:
  PlainParser(std::string_view text, std::size_t first_line) : rest_(text), line_(first_line) {}

  bool document(Tree& root) {
    begin_line();
    root.line = line_;
    return indent_ == 0 && block_map(root, 0, 0) && rest_.empty();
  }

 private:
  bool skip(std::string_view mark) {
    const bool found = rest_.starts_with(mark);
    if (found) rest_.remove_prefix(mark.size());
    return found;
  }

  void begin_line() {
    for (;; ++line_) {
      indent_ = std::min(rest_.find_first_not_of(' '), rest_.size());
      rest_.remove_prefix(indent_);
      if (!rest_.starts_with('\n') && !rest_.starts_with('#')) return;
      take_line(rest_);
    }
  }

  bool next_line() {
    if (!skip("\n") && !rest_.empty()) return false;
    ++line_;
    begin_line();
    return true;
  }

  bool wraps() {
    if (!skip(",\n")) return false;
    ++line_;
    const std::size_t indent = std::min(rest_.find_first_not_of(' '), rest_.size());
    // Otherwise the text ends here, which is not plain.
    rest_.remove_prefix(indent > indent_ ? indent : rest_.size());
    return true;
  }

  bool is_at(std::size_t indent) const { return !rest_.empty() && indent_ == indent; }

  bool scalar(std::string& text) {
    const bool is_quoted = skip("\"");
    std::size_t length = is_quoted ? rest_.find_first_of("\"\\\n") : 0;
    while (!is_quoted && length < rest_.size() &&
           kIsPlain[static_cast<unsigned char>(rest_[length])])
      ++length;
    if (length > kLongestPlain) return false;
    const std::string_view word = rest_.substr(0, length);
    text = word;
    rest_.remove_prefix(length);
    if (is_quoted) return skip("\"");
    if (word.empty() || word.back() == ' ' || word.find(" #") != kNowhere) return false;
    const char first = word[word[0] == '-' && length > 1 ? 1 : 0];
    return is_digit(first) || ((is_ascii_letter(first) || !is_ascii(first)) && word != "null" &&
                               word != "Null" && word != "NULL");
  }

  bool key(Tree& item) { return scalar(item.key) && item.key != "<<" && skip(":"); }

  Tree& add_to(Tree& parent) {
    ++values_;
    if (parent.items.empty()) parent.items.reserve(4);
    Tree& item = parent.items.emplace_back();
    item.line = line_;
    return item;
  }

  bool has_room(std::size_t depth) const {
    return depth < kDeepestPlain && values_ < limits::kHeldValues;
  }

  bool value(Tree& tree, std::size_t depth) {
    const bool is_map = skip("{");
    if (!is_map && !skip("[")) {
      tree.shape = Tree::Shape::scalar;
      return scalar(tree.text);
    }
    tree.shape = is_map ? Tree::Shape::map : Tree::Shape::list;
    const std::string_view close = is_map ? "}" : "]";
    if (skip(close)) return true;
    do {
      Tree& item = add_to(tree);
      if (is_map && !(key(item) && skip(" "))) return false;
      if (!has_room(depth) || !value(item, depth + 1)) return false;
    } while (skip(", ") || wraps());
    return skip(close) && !(is_map && repeats_a_key(tree.items));
  }

  bool block_map(Tree& map, std::size_t indent, std::size_t depth) {
    map.shape = Tree::Shape::map;
    do {
      Tree& item = add_to(map);
      if (!has_room(depth) || !key(item)) return false;
      const bool is_read = skip(" ") ? value(item, depth + 1) && next_line()
                                     : next_line() && indent_ > indent && block(item, depth + 1);
      if (!is_read) return false;
    } while (is_at(indent));
    return !repeats_a_key(map.items);
  }

  bool block(Tree& tree, std::size_t depth) {
    const std::size_t indent = indent_;
    if (!rest_.starts_with("- ")) return block_map(tree, indent, depth);
    tree.shape = Tree::Shape::list;
    while (is_at(indent) && skip("- ")) {
      Tree& item = add_to(tree);
      const std::string_view start = rest_;
      if (!has_room(depth) || !value(item, depth + 1)) return false;
      if (next_line()) continue;
      // What looked like a value is a map's first key.
      rest_ = start;
      item.text.clear();
      if (!block_map(item, indent + 2, depth + 1)) return false;
    }
    return true;
  }

  std::string_view rest_;
  std::size_t line_;
  std::size_t indent_ = 0;
  std::size_t values_ = 0;
};

}  // namespace

std::optional<Tree> parse_plain_yaml(std::string_view text, std::size_t first_line) {
  Tree root;
  if (!is_tidy_utf8(text) || !PlainParser(text, first_line).document(root)) return std::nullopt;
  return root;
}

}  // namespace cpmtrace
