#include "system/yaml.hpp"

#include <algorithm>
#include <istream>
#include <map>
#include <optional>
#include <set>

#include <yaml-cpp/anchor.h>
#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/exceptions.h>
#include <yaml-cpp/parser.h>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/name_index.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "system/plain_yaml.hpp"
#include "system/yaml_feed.hpp"

namespace cpmtrace {
namespace {

using Shape = Tree::Shape;

constexpr std::string_view kMergeKey = "<<";

// About as many values as would fill the same memory.
std::size_t weight(const Tree& tree) {
  std::size_t total = 1 + (tree.text.size() + tree.key.size()) / sizeof(Tree);
  for (const Tree& item : tree.items) total += weight(item);
  return total;
}

std::size_t depth(const Tree& tree) {
  std::size_t deepest = 0;
  for (const Tree& item : tree.items) deepest = std::max(deepest, 1 + depth(item));
  return deepest;
}

class TreeBuilder : public YAML::EventHandler {
 public:
  TreeBuilder(YamlFeed& feed, const std::string& source, std::string_view streamed_key,
              const OnYamlItem& on_item, std::size_t most_held)
      : feed_(feed),
        source_(source),
        streamed_key_(streamed_key),
        on_item_(on_item),
        most_held_(most_held) {}

  Tree take_root() { return std::move(root_); }

  // yaml-cpp reports empty documents for ever when it meets a stray comma.
  void OnDocumentStart(const YAML::Mark& mark) override {
    const std::size_t line = reach(mark);
    if (mark.pos == document_start_)
      refuse(line, "this is not valid YAML; remove the stray comma or bracket");
    document_start_ = mark.pos;
  }
  void OnDocumentEnd() override {}

  void OnNull(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    const std::size_t line = reach(mark);
    add({.shape = Shape::null, .text = null_word(), .line = line}, anchor);
  }

  void OnScalar(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                const std::string& value) override {
    const bool quoted = tag == "!";
    // This is how R writes a missing value.
    if (!quoted && value.starts_with(".na") &&
        is_one_of(value, ".na|.na.character|.na.real|.na.integer|.nan"))
      return add({.line = reach(mark)}, anchor);
    add({.shape = Shape::scalar, .text = YamlFeed::unmasked(value, quoted), .line = reach(mark)},
        anchor);
  }

  void OnAlias(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    const std::size_t line = reach(mark);
    const auto found = anchors_.find(anchor);
    if (found == anchors_.end())
      refuse(line, "this alias stands for a value that holds it; write the value out");
    check_nesting(line, depth(found->second));
    Tree value = copy(found->second, line);
    value.line = line;
    add(std::move(value), YAML::NullAnchor);
  }

  void OnSequenceStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                       YAML::EmitterStyle::value /*style*/) override {
    open(Shape::list, mark, anchor);
  }
  void OnMapStart(const YAML::Mark& mark, const std::string& /*tag*/, YAML::anchor_t anchor,
                  YAML::EmitterStyle::value /*style*/) override {
    open(Shape::map, mark, anchor);
  }
  void OnSequenceEnd() override { close(); }
  void OnMapEnd() override {
    check_keys(open_.back().tree);
    merge(open_.back().tree);
    close();
  }

 private:
  struct Open {
    Tree tree;
    YAML::anchor_t anchor;
    std::optional<Tree> key;  // Waiting for its value.
  };

  [[noreturn]] void refuse(std::size_t line, const std::string& message) const {
    throw InputError(source_, line, message);
  }

  std::size_t reach(const YAML::Mark& mark) {
    const std::size_t line = static_cast<std::size_t>(mark.line) + 1;
    feed_.reached(mark.pos, line);
    return line;
  }

  bool wants_key() const {
    return !open_.empty() && open_.back().tree.shape == Shape::map && !open_.back().key;
  }

  // An absent value is reported at whatever follows it, which may be a key such as `null:`.
  std::string null_word() const {
    const std::string_view ahead = feed_.ahead();
    const std::string_view word = ahead.substr(0, ahead.find_first_of(" \t\r\n,]}:"));
    if (word != "~" && word != "null" && word != "Null" && word != "NULL") return "";
    return trimmed(ahead.substr(word.size())).starts_with(':') && !wants_key() ? ""
                                                                               : std::string(word);
  }

  Tree copy(const Tree& tree, std::size_t line) {
    aliased_ += weight(tree);
    if (aliased_ > limits::kAliasedValues) {
      refuse(line, fmt::format("anchors and aliases expand to more than the limit of {} values; "
                               "write the values out",
                               limits::kAliasedValues));
    }
    return tree;
  }

  void check_nesting(std::size_t line, std::size_t more) const {
    if (open_.size() + more <= limits::kNesting) return;
    refuse(line, fmt::format(
                     "values are nested deeper than the limit of {}; is a closing bracket missing?",
                     limits::kNesting));
  }

  void open(Shape shape, const YAML::Mark& mark, YAML::anchor_t anchor) {
    const std::size_t line = reach(mark);
    check_nesting(line, 1);
    if (open_.size() == 1) held_outside_item_ = held_;
    open_.push_back({{.shape = shape, .line = line}, anchor, std::nullopt});
  }

  void close() {
    Open done = std::move(open_.back());
    open_.pop_back();
    add(std::move(done.tree), done.anchor);
  }

  bool streaming() const {
    if (!on_item_ || open_.size() != 2 || open_[1].tree.shape != Shape::list) return false;
    const std::optional<Tree>& key = open_[0].key;
    return key && key->text == streamed_key_;
  }

  void add(Tree value, YAML::anchor_t anchor) {
    if (anchor != YAML::NullAnchor) anchors_[anchor] = copy(value, value.line);
    if (open_.empty()) return finish_document(std::move(value));
    if (streaming()) {
      held_ = held_outside_item_;
      return on_item_(open_[0].tree, std::move(value));
    }
    Open& parent = open_.back();
    if (wants_key()) {
      if (value.shape == Shape::list || value.shape == Shape::map) {
        refuse(value.line,
               "a list or map stands where a key should; is a comma or 'key:' missing?");
      }
      parent.key = std::move(value);
      return;
    }
    if (++held_ > most_held_) {
      refuse(value.line,
             fmt::format("the file holds more than the limit of {} values; is it the right one?",
                         most_held_));
    }
    if (parent.key) {
      value.key = std::move(parent.key->text);
      value.line = parent.key->line;
      parent.key.reset();
    }
    parent.tree.items.push_back(std::move(value));
  }

  void finish_document(Tree value) {
    if (value.shape == Shape::null) return;
    if (root_.shape != Shape::null) {
      refuse(value.line,
             "a second YAML document starts here; keep one document in a file, and check the "
             "indentation and any '---'");
    }
    root_ = std::move(value);
  }

  void check_keys(const Tree& map) const {
    NameIndex keys(map.items.size());
    for (const Tree& item : map.items) {
      if (const auto [first, is_new] = keys.insert(item.key); !is_new) {
        const bool may_start_an_item = first == 0 && item.line > map.line && open_.size() > 1 &&
                                       open_[open_.size() - 2].tree.shape == Shape::list;
        refuse(item.line,
               fmt::format(
                   "the key {} is repeated (first on line {}); keep one{}", in_quotes(item.key),
                   map.items[first].line,
                   may_start_an_item ? ", or put '- ' before it if a new item starts here" : ""));
      }
    }
  }

  // A map's own keys win over merged ones, and earlier merged maps over later.
  void merge(Tree& map) const {
    const auto place = std::find_if(map.items.begin(), map.items.end(),
                                    [](const Tree& item) { return item.key == kMergeKey; });
    if (place == map.items.end()) return;
    Tree merged = std::move(*place);
    map.items.erase(place);
    std::set<std::string> keys;
    for (const Tree& item : map.items) keys.insert(item.key);
    const auto take_from = [&](Tree& donor) {
      if (donor.shape != Shape::map)
        refuse(merged.line, "'<<' merges maps; give it an alias of one, as '<<: *name'");
      for (Tree& item : donor.items) {
        if (keys.insert(item.key).second) map.items.push_back(std::move(item));
      }
    };
    if (merged.shape != Shape::list) return take_from(merged);
    for (Tree& donor : merged.items) take_from(donor);
  }

  YamlFeed& feed_;
  const std::string& source_;
  std::string_view streamed_key_;
  const OnYamlItem& on_item_;
  std::size_t most_held_;
  std::vector<Open> open_;
  std::map<YAML::anchor_t, Tree> anchors_;
  Tree root_;
  int document_start_ = -1;
  std::size_t aliased_ = 0;
  std::size_t held_ = 0;
  std::size_t held_outside_item_ = 0;
};

std::string explained(const std::string& fault) {
  namespace said = YAML::ErrorMsg;
  if (fault == said::END_OF_MAP_FLOW) return "a '}' or a comma is missing here or just above";
  if (fault == said::END_OF_SEQ_FLOW) return "a ']' or a comma is missing here or just above";
  if (fault == said::FLOW_END)
    return "this bracket closes nothing that is open; check the brackets";
  if (fault == said::EOF_IN_SCALAR) return "a quotation mark here or just below is never closed";
  if (fault == said::MAP_VALUE)
    return "a ':' is out of place; check the indentation, and put quotes round text that holds ': "
           "'";
  if (fault == said::BLOCK_ENTRY)
    return "a '-' is out of place; start each item on its own line, and write an empty list as []";
  if (fault == said::END_OF_MAP || fault == said::END_OF_SEQ)
    return "this line does not fit those above; check its indentation, brackets and quotes";
  return printable(fault.substr(0, 100)) + "; put quotes round text with special characters";
}

Tree parse(YamlFeed& feed, const std::string& source, std::string_view streamed_key,
           const OnYamlItem& on_item, std::size_t most_held) {
  std::istream input(&feed);
  input.exceptions(std::ios::badbit);
  TreeBuilder builder(feed, source, streamed_key, on_item, most_held);
  try {
    YAML::Parser parser(input);
    while (parser.HandleNextDocument(builder)) {
    }
  } catch (const YAML::Exception& error) {
    const std::size_t line = error.msg == YAML::ErrorMsg::EOF_IN_SCALAR
                                 ? feed.line()
                                 : static_cast<std::size_t>(std::max(error.mark.line, 0)) + 1;
    throw InputError(source, line, "this is not valid YAML: " + explained(error.msg));
  }
  return builder.take_root();
}

}  // namespace

Tree parse_yaml(std::string_view text, const std::string& source) {
  if (auto tree = parse_plain_yaml(text)) return std::move(*tree);
  return parse_yaml(std::string(text), source, "", nullptr, limits::kHeldValues);
}

Tree parse_yaml(std::istream& input, const std::string& source, std::string_view streamed_key,
                const OnYamlItem& on_item) {
  YamlFeed feed(input, source);
  return parse(feed, source, streamed_key, on_item, limits::kHeldTraceValues);
}

Tree parse_yaml(std::string bytes, const std::string& source, std::string_view streamed_key,
                const OnYamlItem& on_item, std::size_t most_held) {
  YamlFeed feed(std::move(bytes), source);
  return parse(feed, source, streamed_key, on_item, most_held);
}

}  // namespace cpmtrace
