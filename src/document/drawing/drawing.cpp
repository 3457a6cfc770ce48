#include "document/drawing/drawing.hpp"

#include <algorithm>

namespace cpmtrace::figure {

InkColour colour_of(Ink ink) {
  constexpr InkColour kColours[] = {{"none", ""},
                                    {"paper", "FFFFFF"},
                                    {"text", "1B1F24"},
                                    {"muted", "50575F"},
                                    {"faint", "B9C0C8"},
                                    {"path", "A63D00"},
                                    {"path-wash", "FBCF8A"},
                                    {"cut", "1A55A6"},
                                    {"cut-wash", "E4EEFA"},
                                    {"location", "0A6B52"},
                                    {"location-wash", "D9F0E6"}};
  return kColours[static_cast<std::size_t>(ink)];
}

Point Lettering::origin() const {
  const int x = align == Align::left    ? box.left
                : align == Align::right ? box.right
                                        : box.centre().x;
  return {x, box.centre().y + size * 32 / 100};
}

Shape moved(Shape shape, Point by) {
  if (auto* outline = std::get_if<Outline>(&shape)) {
    for (Polyline& line : outline->lines) {
      for (Point& point : line) point = point + by;
    }
  } else if (auto* plate = std::get_if<Plate>(&shape)) {
    plate->box = plate->box.moved(by);
  } else {
    auto& lettering = std::get<Lettering>(shape);
    lettering.box = lettering.box.moved(by);
  }
  return shape;
}

Box bounds(const Shape& shape) {
  if (const auto* plate = std::get_if<Plate>(&shape)) return plate->box.grown(plate->pen.width / 2);
  if (const auto* lettering = std::get_if<Lettering>(&shape)) return lettering->box;
  const auto& outline = std::get<Outline>(shape);
  Box box = bounds(outline.lines.front());
  for (const Polyline& line : outline.lines) box = box.joined(bounds(line));
  return box.grown(outline.pen.width / 2);
}

Plate disc(Point centre, int radius, Pen pen, Ink fill) {
  return {Box::around(centre, {2 * radius, 2 * radius}), radius, pen, fill};
}

Outline arrowhead(const Station& tip, int size, Ink ink) {
  const int half_width = size * 36 / 100;
  return {{{tip.point, tip.offset(-size, half_width), tip.offset(-size * 78 / 100, 0),
            tip.offset(-size, -half_width)}},
          {},
          ink};
}

Outline hatching(const Box& box, Pen pen) {
  constexpr int kSpacing = 36;
  Outline outline{.pen = pen};
  const int span = box.width() + box.height();
  for (int reach = std::min(kSpacing / 2, span); reach <= span; reach += kSpacing) {
    const int down = std::min(reach, box.height());
    const int across = std::min(reach, box.width());
    outline.lines.push_back(
        {{box.left + reach - down, box.top + down}, {box.left + across, box.top + reach - across}});
  }
  return outline;
}

}  // namespace cpmtrace::figure

namespace cpmtrace {

figure::Box Drawing::extent() const {
  std::optional<figure::Box> box;
  for (const figure::Part& part : parts) {
    for (const figure::Shape& shape : part.shapes) {
      box = box ? box->joined(bounds(shape)) : bounds(shape);
    }
  }
  return box.value_or(figure::Box{});
}

}  // namespace cpmtrace
