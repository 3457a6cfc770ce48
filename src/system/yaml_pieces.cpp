#include "system/yaml_pieces.hpp"

#include <sstream>

#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "system/plain_yaml.hpp"

namespace cpmtrace {
namespace {

constexpr std::size_t kPieceBytes = 1U << 18U;

void move_down(Tree& tree, std::size_t lines) {
  tree.line += lines;
  for (Tree& item : tree.items) move_down(item, lines);
}

// Adds one piece's keys to `root`. `lines_before` turns its line numbers into the file's.
void parse_piece(const std::string& piece, std::size_t lines_before, const std::string& source,
                 std::string_view streamed_key, const OnYamlItem& on_item, Tree& root) {
  if (auto plain = root.items.empty() ? std::nullopt : parse_plain_yaml(piece, lines_before + 1);
      plain && plain->items.size() == 1 && plain->items[0].shape == Tree::Shape::list) {
    for (Tree& item : plain->items[0].items) on_item(root, std::move(item));
    return;
  }
  std::istringstream text(piece);
  bool is_in_caller = false;
  const auto pass_on = [&](const Tree& root_so_far, Tree item) {
    move_down(item, lines_before);
    is_in_caller = true;
    on_item(root.items.empty() ? root_so_far : root, std::move(item));
    is_in_caller = false;
  };
  Tree parsed;
  try {
    parsed = parse_yaml(text, source, streamed_key, pass_on);
  } catch (const InputError& error) {
    if (is_in_caller) throw;
    throw InputError(source, error.line() + lines_before, error.message());
  }
  move_down(parsed, lines_before);
  for (Tree& item : parsed.items) {
    if (!root.find(item.key)) {
      root.items.push_back(std::move(item));
    } else if (item.key != streamed_key) {
      throw InputError(source, item.line,
                       "the key " + in_quotes(item.key) + " is repeated; keep one");
    }
  }
}

}  // namespace

Tree parse_yaml_in_pieces(std::istream& input, const std::string& source,
                          std::string_view streamed_key, const OnYamlItem& on_item) {
  const std::string opening = std::string(streamed_key) + ":";
  Tree root{.shape = Tree::Shape::map, .line = 1};
  std::string piece;
  std::size_t lines_before = 0;
  bool is_in_list = false;
  bool has_anchors = false;
  std::string item_start;
  std::string line;
  for (std::size_t lines_read = 0; std::getline(input, line); ++lines_read) {
    // The first item shows how they all start, which another program may have changed.
    if (is_in_list && item_start.empty() && trimmed(line).starts_with("- "))
      item_start = line.substr(0, line.find('-') + 2);
    has_anchors = has_anchors || (line.find('&') != kNowhere && line.find('"') > line.find('&'));
    if (is_in_list && !has_anchors && !item_start.empty() && line.starts_with(item_start) &&
        piece.size() > kPieceBytes) {
      parse_piece(piece, lines_before, source, streamed_key, on_item, root);
      piece = opening + '\n';
      lines_before = lines_read - 1;
    }
    if (!line.empty() && is_ascii_letter(line.front()))
      is_in_list = line.starts_with(opening) && line.find('[') == kNowhere;
    piece.append(line).append(1, '\n');
  }
  parse_piece(piece, lines_before, source, streamed_key, on_item, root);
  return root;
}

}  // namespace cpmtrace
