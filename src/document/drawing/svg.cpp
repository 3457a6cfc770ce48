#include "base/format.hpp"
#include "document/drawing/picture_formats.hpp"
#include "document/markup.hpp"

namespace cpmtrace {
namespace figure {
namespace {

// 10 pt lettering becomes 14 px.
int pixels(int length) { return scaled(length, 14, 100); }

// Attributes give the colours for paper, and classes let a page replace them.
std::string paint(const Pen& pen, Ink fill) {
  std::vector<std::string> classes;
  std::string attributes;
  if (fill != Ink::none) {
    classes.push_back(fmt::format("fill-{}", colour_of(fill).name));
    attributes += fmt::format(R"( fill="#{}")", colour_of(fill).rgb);
  }
  if (pen.ink != Ink::none) {
    classes.push_back(fmt::format("stroke-{}", colour_of(pen.ink).name));
    attributes += fmt::format(R"( stroke="#{}" stroke-width="{}")", colour_of(pen.ink).rgb,
                              pen.drawn_width());
    if (pen.dash > 0)
      attributes += fmt::format(R"( stroke-dasharray="{} {}")", pen.dash, pen.gap());
  }
  return fmt::format(R"( class="{}"{})", join(classes, " "), attributes);
}

std::string element(const Outline& outline, const std::string& attributes) {
  std::string path;
  for (const Polyline& line : outline.lines) {
    for (const Point& point : line) {
      path += fmt::format("{}{},{}", &point == line.data() ? 'M' : ' ', point.x, point.y);
    }
    if (outline.fill != Ink::none) path += 'Z';
  }
  return fmt::format(R"(<path d="{}"{}/>)", path, attributes);
}

std::string element(const Plate& plate, const std::string& attributes) {
  const Box& box = plate.box;
  return fmt::format(R"(<rect x="{}" y="{}" width="{}" height="{}" rx="{}"{}/>)", box.left, box.top,
                     box.width(), box.height(), plate.radius, attributes);
}

std::string element(const Lettering& lettering) {
  std::string content;
  int lowered = 0;
  for (const Span& span : lettering.text.spans()) {
    const int drop = span.subscript ? lettering.size / 6 : 0;
    std::string attributes = span.strong ? R"( font-weight="bold")" : "";
    if (drop != lowered) attributes += fmt::format(R"( dy="{}")", drop - lowered);
    if (span.subscript) attributes += fmt::format(R"( font-size="{}")", lettering.size * 3 / 4);
    lowered = drop;
    const std::string text = span_markup(span, R"(<tspan font-style="italic">)", "</tspan>");
    content += attributes.empty() ? text : fmt::format("<tspan{}>{}</tspan>", attributes, text);
  }
  constexpr std::string_view kAnchors[] = {"start", "middle", "end"};
  return fmt::format(R"(<text x="{}" y="{}" font-size="{}" text-anchor="{}"{}>{}</text>)",
                     lettering.origin().x, lettering.origin().y, lettering.size,
                     kAnchors[static_cast<std::size_t>(lettering.align)], paint({}, lettering.ink),
                     content);
}

std::string seen(const Shapes& shapes) {
  std::string svg;
  for (const Shape& shape : shapes) {
    if (const auto* outline = std::get_if<Outline>(&shape)) {
      svg += element(*outline, paint(outline->pen, outline->fill));
    } else if (const auto* plate = std::get_if<Plate>(&shape)) {
      svg += element(*plate, paint(plate->pen, plate->fill));
    } else {
      svg += element(std::get<Lettering>(shape));
    }
  }
  return svg;
}

std::string unseen(const Shapes& shapes) {
  std::string svg;
  for (const Shape& shape : shapes) {
    if (const auto* outline = std::get_if<Outline>(&shape)) {
      svg +=
          element(*outline, fmt::format(R"( class="hit" stroke-width="{}" pointer-events="stroke")",
                                        outline->pen.width));
    } else if (const auto* plate = std::get_if<Plate>(&shape)) {
      svg += element(*plate, R"( class="hit" pointer-events="all")");
    }
  }
  return svg;
}

std::string group(const Part& part) {
  if (part.subject == Part::Subject::none) return seen(part.shapes);
  return fmt::format(
      R"(<g data-{}="{}"><title>{}</title>{}{}</g>)",
      part.subject == Part::Subject::node ? "node" : "arc",
      part.subject == Part::Subject::return_arc ? "return" : std::to_string(part.index),
      escape_markup(part.name), unseen(part.target), seen(part.shapes));
}

}  // namespace
}  // namespace figure

figure::Size pixel_size(const Drawing& drawing) {
  return {figure::pixels(drawing.frame.width()), figure::pixels(drawing.frame.height())};
}

std::string to_svg(const Drawing& drawing) {
  const figure::Box& frame = drawing.frame;
  std::string svg = fmt::format(
      R"(<svg xmlns="http://www.w3.org/2000/svg" width="{}" height="{}" viewBox="{} {} {} {}" )"
      R"(role="img" aria-label="{}" font-family="Helvetica, Arial, 'Liberation Sans', sans-serif">)"
      "\n<desc>{}</desc>\n"
      R"(<g fill="none" fill-rule="evenodd" stroke-linejoin="round" pointer-events="none">{})",
      pixel_size(drawing).width, pixel_size(drawing).height, frame.left, frame.top, frame.width(),
      frame.height(), escape_markup(drawing.title), escape_markup(drawing.description),
      figure::element(figure::Plate{frame}, R"( class="backdrop" fill="#FFFFFF")"));
  for (const figure::Part& part : drawing.parts) {
    if (!part.shapes.empty()) svg += '\n' + figure::group(part);
  }
  return svg + "\n</g>\n</svg>\n";
}

}  // namespace cpmtrace
