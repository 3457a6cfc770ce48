#include "figure/arrows/dot.hpp"

#include <algorithm>
#include <map>
#include <memory>

#include "base/format.hpp"
#include "figure/limits.hpp"

namespace cpmtrace {
namespace figure {
namespace {

constexpr int kInch = 720;

std::string inches(int length) { return (Number(length) / kInch).decimal(3); }

std::vector<std::string_view> split(std::string_view text, std::string_view separators) {
  std::vector<std::string_view> pieces;
  while (!text.empty()) {
    const auto piece = text.substr(0, text.find_first_of(separators));
    if (!piece.empty()) pieces.push_back(piece);
    text.remove_prefix(std::min(text.size(), piece.size() + 1));
  }
  return pieces;
}

// The words of one line of Graphviz's plain output.
class Statement {
 public:
  explicit Statement(std::string_view line) : words_(split(line, " \"")) {}

  bool is(std::string_view keyword) const { return !words_.empty() && words_[0] == keyword; }
  bool failed() const { return failed_; }
  std::size_t size() const { return words_.size(); }

  std::size_t index(std::size_t position, std::size_t count, std::size_t prefix = 0) {
    const int value = number(position, 1, prefix);
    failed_ |= value < 0 || static_cast<std::size_t>(value) >= count;
    return failed_ ? 0 : value;
  }

  Point point(std::size_t position) {
    return {number(position, kInch), -number(position + 1, kInch)};
  }

 private:
  int number(std::size_t position, int factor, std::size_t prefix = 0) {
    constexpr int kFarthest = 150000;  // TeX measures no more than 16,383 pt.
    const auto value =
        position < size() ? Number::parse(words_[position].substr(prefix)) : std::nullopt;
    const auto whole = value ? (*value * factor + Number(1) / 2).floor().to_int64() : std::nullopt;
    if (whole && -kFarthest < *whole && *whole < kFarthest) return static_cast<int>(*whole);
    failed_ = true;
    return 0;
  }

  std::vector<std::string_view> words_;
  bool failed_ = false;
};

}  // namespace

std::string to_dot(const Network& network, const LabelSpace& room) {
  std::string dot = fmt::format(
      "digraph {{\nrankdir={}; ranksep=0.2; nodesep={};\n"
      "node [shape=ellipse, fixedsize=true, label=\"\"];\nedge [dir=none];\n",
      room.downwards ? "TB" : "LR", room.downwards ? "0.3" : "0.28");
  for (NodeIndex node = 0; node < network.node_count(); ++node) {
    dot += fmt::format("{} [width={}, height={}];\n", node, inches(room.nodes[node].width),
                       inches(room.nodes[node].height));
  }
  for (ArcIndex arc = 0; arc < network.arc_count(); ++arc) {
    const auto& [caption, stacked, note] = room.arcs[arc];
    const Size label =
        room.downwards
            ? Size{caption.width + note.width * 2 / 3, std::max(caption.height - 40, 150)}
            : Size{std::max({caption.width, note.width, 280}), caption.height + note.height};
    // The output names no edge, so the colour carries the index that tells parallel arcs apart.
    dot += fmt::format(
        "{} -> {} [color=\"#{:06}\", label=<<table border=\"0\" fixedsize=\"true\" width=\"{}\" "
        "height=\"{}\"><tr><td></td></tr></table>>];\n",
        network.arc(arc).tail, network.arc(arc).head, arc, label.width / 10, label.height / 10);
  }
  return dot + "}\n";
}

std::optional<Skeleton> read_plain(std::string_view plain, const Network& network,
                                   const LabelSpace& room) {
  Skeleton skeleton{std::vector<Box>(network.node_count()),
                    std::vector<Polyline>(network.arc_count())};
  for (const std::string_view line : split(plain, "\r\n")) {
    Statement statement(line);
    if (statement.is("node")) {
      const NodeIndex node = statement.index(1, network.node_count());
      skeleton.nodes[node] = Box::around(statement.point(2), room.nodes[node]);
    } else if (statement.is("edge")) {
      Polyline controls(statement.index(3, statement.size()));
      for (std::size_t k = 0; k < controls.size(); ++k) controls[k] = statement.point(4 + 2 * k);
      const ArcIndex arc = statement.index(statement.size() - 1, network.arc_count(), 1);
      if (controls.size() >= 4) skeleton.arcs[arc] = flattened(controls);
    }
    if (statement.failed()) return std::nullopt;
  }
  for (ArcIndex arc = 0; arc < network.arc_count(); ++arc) {
    const Box& tail = skeleton.nodes[network.arc(arc).tail];
    const Box& head = skeleton.nodes[network.arc(arc).head];
    Polyline& line = skeleton.arcs[arc];
    if (line.empty() || tail == Box{} || head == Box{}) return std::nullopt;
    line.insert(line.begin(), tail.centre());
    line.push_back(head.centre());
  }
  return skeleton;
}

}  // namespace figure

LayoutEngine laid_out_together(const std::vector<const Project*>& projects, LayoutEngine engine) {
  const auto answers = std::make_shared<std::map<std::string, std::string>>();
  for (const Project* project : projects) {
    if (project->problem().activities.size() > kMostActivitiesDrawn ||
        project->network().arc_count() > kMostArcsDrawn)
      continue;
    for (const figure::LabelSpace& room : figure::label_spaces_for(*project)) {
      answers->emplace(figure::to_dot(project->network(), room), "");
    }
  }
  std::string graphs;
  for (const auto& [dot, plain] : *answers) graphs += dot;
  const std::string output = engine && !graphs.empty() ? engine(graphs).value_or("") : "";

  std::size_t start = 0;
  for (auto& [dot, plain] : *answers) {
    const std::size_t stop = output.find("\nstop", start);
    if (stop == std::string::npos) break;
    plain = output.substr(start, stop - start);
    start = stop + 1;
  }
  return
      [answers, engine = std::move(engine)](const std::string& dot) -> std::optional<std::string> {
        const auto found = answers->find(dot);
        if (found != answers->end() && !found->second.empty()) return found->second;
        return engine ? engine(dot) : std::nullopt;
      };
}

}  // namespace cpmtrace
