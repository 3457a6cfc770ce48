#include "figure/nodes/node_drawing.hpp"

#include <algorithm>
#include <set>

#include "base/format.hpp"
#include "document/drawing/lettering.hpp"
#include "figure/legend.hpp"
#include "model/presentation.hpp"

namespace cpmtrace::figure {
namespace {

Box cell_of(const Box& box, int side, int height, std::size_t cell) {
  const int edges[] = {box.left, box.left + side, box.right - side, box.right};
  const int top = cell < 3 ? box.top : box.bottom - height;
  return {edges[cell % 3], top, edges[cell % 3 + 1], top + height};
}

Shapes box_symbol(const Box& box, int side, int height, bool critical, bool marked) {
  const Ink ink = marked ? Ink::cut : Ink::text;
  Outline rules{.pen = {Ink::muted, 4}};
  for (const std::size_t cell : {1, 4}) {
    const Box middle = cell_of(box, side, height, cell);
    const int y = cell == 1 ? middle.bottom : middle.top;
    rules.lines.push_back({{box.left, y}, {box.right, y}});
    for (const int x : {middle.left, middle.right}) {
      rules.lines.push_back({{x, middle.top}, {x, middle.bottom}});
    }
  }
  Shapes shapes{Plate{box, 0, {}, Ink::paper}};
  if (critical) {
    shapes.emplace_back(
        Plate{{box.left, box.top + height, box.right, box.bottom - height}, 0, {}, Ink::path_wash});
  }
  shapes.emplace_back(std::move(rules));
  shapes.emplace_back(Plate{box, 0, {ink, critical ? 22 : 7}});
  if (marked) shapes.emplace_back(Plate{box.grown(32), 30, {Ink::cut, 12, 45}});
  return shapes;
}

Shapes link_symbol(const std::vector<Polyline>& pieces, bool critical, bool beside_critical) {
  const Pen pen{beside_critical && !critical ? Ink::muted : Ink::text, critical ? 19 : 7};
  const int head = critical ? 74 : 62;
  const Polyline& last = pieces.back();
  Outline shaft{pieces, pen};
  shaft.lines.back() = part_of(last, 0, length(last) - head * 7 / 10);
  const Point heading = with_length(last.back() - shaft.lines.back().back(), Station::kHeading);
  return {std::move(shaft), arrowhead({last.back(), heading}, head, pen.ink)};
}

class NodePainter {
 public:
  NodePainter(const Project& project, const NodeLayout& layout, const NodeScene& scene)
      : project_(project), layout_(layout), scene_(scene) {}

  Drawing paint() {
    drawing_ = {scene_.title, "Each activity is a box, and each link an arrow.", layout_.frame};
    paint_links();
    for (std::size_t k = 0; k < layout_.boxes.size(); ++k) {
      if (const auto& box = layout_.boxes[k]) paint_box(k, *box);
    }
    explain();
    return std::move(drawing_);
  }

 private:
  template <typename Test>
  bool any_activity(Test test) const {
    return std::any_of(scene_.activities.begin(), scene_.activities.end(), test);
  }

  bool is(const NodeLayout::Arrow& arrow, bool NodeScene::Link::*look) const {
    return std::any_of(arrow.links.begin(), arrow.links.end(), [&](std::size_t link) {
      return link < scene_.links.size() && scene_.links[link].*look;
    });
  }

  void paint_links() {
    const bool has_critical = any_activity([](const auto& box) { return box.critical; });
    Shapes bands;
    Shapes lines[2];
    Shapes labels;
    for (const NodeLayout::Arrow& arrow : layout_.arrows) {
      const bool critical = is(arrow, &NodeScene::Link::critical);
      if (is(arrow, &NodeScene::Link::marked)) {
        // A wash alone is lost in a photocopy, so it has an edge.
        bands.insert(bands.begin(), Outline{arrow.pieces, {Ink::path, 84}});
        bands.emplace_back(Outline{arrow.pieces, {Ink::path_wash, 70}});
      }
      for (Shape& shape : link_symbol(arrow.pieces, critical, has_critical)) {
        lines[critical ? 1 : 0].push_back(std::move(shape));
      }
      if (arrow.labels.empty()) continue;
      Box all = arrow.labels.front().box;
      for (const Lettering& label : arrow.labels) all = all.joined(label.box);
      labels.emplace_back(Plate{all.grown(10), 25, {Ink::faint, 5}, Ink::paper});
      labels.insert(labels.end(), arrow.labels.begin(), arrow.labels.end());
    }
    for (const Lettering& name : layout_.connectors) {
      labels.emplace_back(connector_symbol(name.box));
      labels.emplace_back(name);
    }
    has_bands_ = !bands.empty();
    for (Shapes* layer : {&bands, &lines[0], &lines[1], &labels}) drawing_.add(std::move(*layer));
  }

  static Plate connector_symbol(const Box& name) {
    const Size size{std::max(name.width() + 70, 150), 150};
    return {Box::around(name.centre(), size), 75, {Ink::muted, 7}, Ink::paper};
  }

  void paint_box(std::size_t index, const Box& box) {
    const NodeScene::Activity& look = scene_.activities[index];
    const std::string& id = project_.arc_name(index);
    Part part{box_symbol(box, layout_.side_cell, kCellHeight, look.critical, look.marked),
              Part::Subject::arc,
              index,
              "activity " + id,
              {Plate{box.grown(45)}}};
    std::vector<std::string> facts;
    for (std::size_t k = 0; k < look.cells.size(); ++k) {
      const Box cell = cell_of(box, layout_.side_cell, kCellHeight, k);
      part.target.emplace_back(Plate{cell});
      const auto& [text, is_new] = look.cells[k];
      if (text.empty()) continue;
      part.shapes.emplace_back(placed(fitted(is_new ? say("**@**", text) : text, kTextSize,
                                             cell.width() - 30, is_new ? Ink::path : Ink::text),
                                      cell.centre()));
      facts.push_back(fmt::format("{} {}", kBoxCellNames[k], text.plain()));
    }
    const auto subtitles = subtitles_of(project_, index);
    Point at = box.centre() - Point{0, static_cast<int>(subtitles.size()) * kSubtitleHeight / 2};
    const Text name = look.note.empty() ? say("**@**", id) : say("**@** @", id, look.note);
    part.shapes.emplace_back(placed(fitted(name, kTextSize, box.width() - 40), at));
    for (const Text& line : subtitles) {
      at.y += kSubtitleHeight + 3;
      part.shapes.emplace_back(placed(fitted(line, 80, box.width() - 40), at));
      facts.push_back(line.plain());
    }
    if (look.critical) facts.emplace_back("critical");
    for (const Link& link : layout_.links->into(index)) {
      facts.push_back("after " + link_text(project_.arc_name(link.from), link.type, link.lag));
    }
    drawing_.description +=
        fmt::format(" {}{}{}.", id, facts.empty() ? "" : ": ", join(facts, ", "));
    drawing_.parts.push_back(std::move(part));
  }

  static Shapes key_box() {
    constexpr int kSide = 500;
    constexpr int kRow = 115;
    const Box box = Box::around({}, {3 * kSide, 3 * kRow});
    Shapes shapes = box_symbol(box, kSide, kRow, false, false);
    for (std::size_t k = 0; k < kBoxCellNames.size(); ++k) {
      shapes.emplace_back(
          placed(fitted(kBoxCellNames[k], 80, kSide - 20), cell_of(box, kSide, kRow, k).centre()));
    }
    shapes.emplace_back(fitted(say("**activity**"), 80, kSide));
    return shapes;
  }

  void explain_links(Legend& legend) const {
    std::set<LinkType> types;
    bool has_lag = false;
    for (const Link& link : layout_.links->all()) {
      if (!link.is_plain()) types.insert(link.type);
      has_lag = has_lag || link.lag.sign() != 0;
    }
    constexpr const char* kMeanings[] = {"finish to start", "start to start", "finish to finish",
                                         "start to finish"};
    for (const LinkType type : types) {
      legend.add_text(say("**@**", letters_of(type)), kMeanings[static_cast<std::size_t>(type)]);
    }
    if (has_lag) legend.add_text(say("**+2**"), "a lag of 2");
    if (!layout_.connectors.empty()) {
      legend.add({connector_symbol({})}, "this activity's links go on at the same name");
    }
  }

  void explain() {
    Legend legend;
    legend.add(key_box(),
               in_numbered_days(project_.problem()) ? "each box, in numbered days" : "each box");
    const Box small = Box::around({}, {kSampleWidth, 130});
    if (any_activity([](const auto& box) { return box.critical; })) {
      legend.add(box_symbol(small, 73, 35, true, false), scene_.heavy_activity);
    }
    if (any_activity([](const auto& box) { return box.marked; })) {
      legend.add(box_symbol(small, 73, 35, false, true), scene_.marked_activity);
    }
    if (has_bands_) {
      legend.add(
          {stroke(sample_line(), {Ink::path, 84}), stroke(sample_line(), {Ink::path_wash, 70}),
           stroke(sample_line(), {Ink::text, 7})},
          scene_.marked_link);
    }
    if (any_activity([](const auto& box) { return !box.note.empty(); })) {
      legend.add_text(say("$(d, c)$"), "crash time, cost of each unit saved");
    }
    if (any_activity([](const auto& box) { return box.cells[1].text.plain().ends_with('*'); })) {
      legend.add_text("*", "fully crashed");
    }
    explain_links(legend);
    legend.append_to(drawing_);
  }

  const Project& project_;
  const NodeLayout& layout_;
  const NodeScene& scene_;
  Drawing drawing_;
  bool has_bands_ = false;
};

}  // namespace

Drawing draw_nodes(const Project& project, const NodeLayout& layout, const NodeScene& scene) {
  return NodePainter(project, layout, scene).paint();
}

}  // namespace cpmtrace::figure
