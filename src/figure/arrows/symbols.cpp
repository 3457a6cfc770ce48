#include "figure/arrows/symbols.hpp"

#include "document/drawing/lettering.hpp"

namespace cpmtrace::figure {

Text strong(const Text& text) { return say("**@**", text); }

Shapes arc_symbol(const Polyline& line, ArcKind kind, Scene::Weight weight) {
  const bool tight = weight == Scene::Weight::tight;
  const bool slack = weight == Scene::Weight::slack;
  Pen pen{slack ? Ink::muted : Ink::text, tight ? 24 : slack ? 10 : 12};
  int head = tight ? 96 : 78;
  if (kind == ArcKind::dummy) pen.dash = 36;
  if (kind == ArcKind::return_arc) pen = {Ink::text, 14, 14};
  constexpr int kHollow = 18;
  if (kind == ArcKind::location) {
    pen = {Ink::location, kHollow + 2 * (tight ? 21 : 11)};
    head = tight ? 128 : 104;
  }
  const int whole = length(line);
  const Polyline shaft = part_of(line, 0, whole - head * 7 / 10);
  Shapes shapes{stroke(shaft, pen)};
  if (kind == ArcKind::location) shapes.emplace_back(stroke(shaft, {Ink::paper, kHollow}));
  const Station tip{line.back(), with_length(line.back() - shaft.back(), Station::kHeading)};
  shapes.emplace_back(arrowhead(tip, head, pen.ink));
  return shapes;
}

// A photocopier drops the wash, and keeps its edges.
Shapes band_symbol(const Polyline& line) {
  return {stroke(line, {Ink::path, kBandWidth}), stroke(line, {Ink::path_wash, kBandWidth - 18})};
}

Shapes pointer_symbol(const Polyline& line, Scene::Band band) {
  if (band != Scene::Band::along && band != Scene::Band::against) return {};
  const int way = band == Scene::Band::along ? 1 : -1;
  const Station at = station_at(line, (length(line) - 70) / 2);
  Outline chevrons{.pen = {Ink::path, 16}};
  for (const int ahead : {-6, 38}) {
    chevrons.lines.push_back({at.offset(way * (ahead - 40), 48), at.offset(way * ahead, 0),
                              at.offset(way * (ahead - 40), -48)});
  }
  return {chevrons};
}

Shapes node_symbol(const Box& box, const Text& name, const Scene::Node& node,
                   Compartments compartments) {
  const Point centre = box.centre();
  const Ink ink = node.marked ? Ink::cut : Ink::text;
  Shapes shapes{Plate{box,
                      box.height() / 2,
                      {ink, node.marked ? 26 : 10},
                      node.marked ? Ink::cut_wash : Ink::paper}};
  const auto write = [&](const Text& text, int size, int room, Point offset) {
    if (!text.empty()) shapes.emplace_back(placed(fitted(text, size, room), centre + offset));
  };
  if (compartments == Compartments::none) {
    write(name, kTextSize, box.width() - 50, {});
    return shapes;
  }
  const int room = box.width() - 90;
  Outline rules = stroke({{box.left, centre.y}, {box.right, centre.y}}, {ink, 4});
  write(name, kTextSize, room, {0, -64});
  if (compartments == Compartments::one) {
    write(node.time, kSmallSize, room, {0, 62});
  } else {
    rules.lines.push_back({centre, {centre.x, box.bottom}});
    write(node.time, kSmallSize, room / 2 - 15, {-room / 4 - 7, 62});
    write(node.late_time, kSmallSize, room / 2 - 15, {room / 4 + 7, 62});
  }
  shapes.emplace_back(std::move(rules));
  return shapes;
}

Plate crossing_symbol(Point at, bool leaves) {
  return disc(at, 34, {Ink::cut, 13}, leaves ? Ink::cut : Ink::paper);
}

}  // namespace cpmtrace::figure
