#include "figure/arrows/network_drawing.hpp"

#include <algorithm>

#include "document/drawing/lettering.hpp"
#include "figure/arrows/cut.hpp"
#include "figure/arrows/network_key.hpp"
#include "trace/crossing.hpp"

namespace cpmtrace::figure {
namespace {

constexpr int kTargetWidth = 190;
constexpr int kBareNode = 240;

class NetworkPainter {
 public:
  NetworkPainter(const Project& project, const NetworkLayout& layout, const Scene& scene)
      : project_(project), layout_(layout), scene_(scene) {}

  Drawing paint() {
    Drawing drawing{scene_.title, description_of(project_, scene_), layout_.frame};
    for (ArcIndex arc = 0; arc < scene_.arcs.size(); ++arc) {
      paint_arc(arc, layout_.arcs[arc], scene_.arcs[arc]);
    }
    if (scene_.return_arc && layout_.return_arc) {
      const auto& route = *layout_.return_arc;
      paint_arc(kReturnArc, route, *scene_.return_arc);
      drawing.frame = drawing.frame.joined(route.note.box.grown(20));
    }
    for (NodeIndex node = 0; node < scene_.nodes.size(); ++node) paint_node(node);
    if (scene_.has_cut) paint_cut(drawing.frame.grown(-kCutPen.width));

    drawing.add(std::move(washes_));
    drawing.parts.insert(drawing.parts.end(), arcs_.begin(), arcs_.end());
    drawing.add(std::move(marks_));
    drawing.add(std::move(backings_));
    drawing.parts.insert(drawing.parts.end(), nodes_.begin(), nodes_.end());
    drawing.add(std::move(labels_));
    if (!scene_.has_times) drawing.frame = drawing.extent().grown(50);
    legend_of(project_, scene_).append_to(drawing);
    return drawing;
  }

 private:
  Box box_of(NodeIndex node) const {
    const Box& box = layout_.nodes[node].box;
    if (scene_.has_times) return box;
    const int name = text_width(project_.network().node_name(node), kTextSize);
    return Box::around(box.centre(), {std::clamp(name + 90, kBareNode, box.width()), kBareNode});
  }

  // Sets lines of lettering one below the other, or side by side, and gives the box they take.
  Box write(const Slot& slot, const std::vector<Lettering>& pieces, bool stacked = true) {
    constexpr int kSpace = 40;
    Size size{stacked ? 0 : -kSpace, stacked ? 0 : kLineHeight};
    for (const Lettering& piece : pieces) {
      size.width = stacked ? std::max(size.width, piece.box.width())
                           : size.width + piece.box.width() + kSpace;
      if (stacked) size.height += kLineHeight;
    }
    const Box box = slot.place(size);
    if (slot.crossed) backings_.emplace_back(Plate{box.grown(4), 20, {}, Ink::paper});
    Point corner{box.left, box.top};
    for (const Lettering& piece : pieces) {
      const int x = stacked ? box.centre().x : corner.x + piece.box.width() / 2;
      labels_.emplace_back(placed(piece, {x, corner.y + kLineHeight / 2}));
      corner = corner + (stacked ? Point{0, kLineHeight} : Point{piece.box.width() + kSpace, 0});
    }
    return box;
  }

  std::vector<Lettering> caption(ArcIndex arc, const NetworkLayout::Route& route,
                                 const Scene::Arc& look) const {
    std::vector<Lettering> pieces;
    if (arc == kReturnArc) return pieces;
    const Ink ink = project_.is_location(arc) ? Ink::location : Ink::text;
    int room = route.caption.box.width();
    if (const std::string name = shown_name(project_, arc); !name.empty()) {
      pieces.push_back(project_.is_dummy(arc) ? fitted(name, kSmallSize, room, Ink::muted)
                                              : fitted(strong(name), kTextSize, room, ink));
      if (!route.stacked) room -= pieces.back().box.width() + 40;
    }
    if (!look.duration.empty()) {
      pieces.push_back(fitted(look.at_crash_time ? say("@*", look.duration) : look.duration,
                              kTextSize, room, look.duration_changes ? Ink::path : ink));
    }
    return pieces;
  }

  void paint_arc(ArcIndex arc, const NetworkLayout::Route& route, const Scene::Arc& look) {
    const auto [tail, head] = ends_of(project_.network(), arc);
    const Polyline line = between(route.line, box_of(tail), box_of(head).grown(8));
    std::vector<Box> labels;
    if (const auto pieces = caption(arc, route, look); !pieces.empty()) {
      labels.push_back(write(route.caption, pieces, route.stacked));
    }
    if (!look.note.empty()) {
      labels.push_back(write(route.note, {fitted(look.note, kSmallSize, route.note.box.width(),
                                                 look.note_changes ? Ink::path : Ink::text)}));
    }
    if (look.band != Scene::Band::none) {
      // All edges lie below all washes, so that bands join up where they meet.
      const Shapes band = band_symbol(route.line);
      washes_.insert(washes_.begin(), band.front());
      washes_.push_back(band.back());
      for (const Shape& pointer : pointer_symbol(line, look.band)) marks_.push_back(pointer);
    }
    Part part{arc_symbol(line, kind_of(project_, arc), look.weight),
              arc == kReturnArc ? Part::Subject::return_arc : Part::Subject::arc,
              arc == kReturnArc ? 0 : arc,
              arc_title(project_, arc),
              {stroke(line, {.width = kTargetWidth})}};
    for (const Box& label : labels) part.target.emplace_back(Plate{label.grown(10)});
    arcs_.push_back(std::move(part));
    cut_arcs_.push_back(
        {line, std::move(labels), scene_.nodes[tail].marked, scene_.nodes[head].marked});
  }

  void paint_node(NodeIndex node) {
    const Scene::Node& look = scene_.nodes[node];
    const NetworkLayout::Node& place = layout_.nodes[node];
    const Box box = box_of(node);
    nodes_.push_back({node_symbol(box, project_.network().node_name(node), look,
                                  compartments_of(project_, scene_)),
                      Part::Subject::node,
                      node,
                      node_title(project_, node),
                      {Plate{box.grown(50), box.height() / 2 + 50}}});
    cut_nodes_.push_back({{box}, look.marked});
    const auto annotate = [&](const Slot& slot, const Text& text, Ink ink) {
      if (slot.box.width() == 0) return;
      cut_nodes_.back().boxes.push_back(
          write(slot, {fitted(text, kSmallSize, slot.box.width(), ink)}).grown(20));
    };
    if (!look.label.empty()) annotate(place.label, look.label, Ink::cut);
    if (!look.next_time.empty()) annotate(place.next_time, say("$->@$", look.next_time), Ink::path);
  }

  void paint_cut(const Box& frame) {
    const Cut cut = trace_cut(frame, cut_nodes_, cut_arcs_);
    if (cut.border.empty()) return;
    washes_.insert(washes_.begin(), Outline{cut.region, {}, Ink::cut_wash});
    // Where there was no way round a label, the line breaks off for it.
    std::vector<Box> labels;
    for (const Shape& label : labels_) labels.push_back(bounds(label).grown(4));
    for (const Polyline& border : cut.border) {
      for (Polyline& piece : pieces_outside(border, labels))
        marks_.emplace_back(stroke(std::move(piece), kCutPen));
    }
    for (std::size_t arc = 0; arc < cut_arcs_.size(); ++arc) {
      if (const auto& at = cut.crossings[arc]) {
        marks_.emplace_back(crossing_symbol(*at, cut_arcs_[arc].tail_inside));
      }
    }
  }

  const Project& project_;
  const NetworkLayout& layout_;
  const Scene& scene_;
  // The layers, from the bottom up.
  Shapes washes_;
  std::vector<Part> arcs_;
  Shapes marks_;
  Shapes backings_;
  std::vector<Part> nodes_;
  Shapes labels_;

  std::vector<CutNode> cut_nodes_;
  std::vector<CutArc> cut_arcs_;
};

}  // namespace

Drawing draw_network(const Project& project, const NetworkLayout& layout, const Scene& scene) {
  return NetworkPainter(project, layout, scene).paint();
}

}  // namespace cpmtrace::figure
