#include <algorithm>
#include <set>

#include "base/format.hpp"
#include "document/drawing/picture_formats.hpp"
#include "document/latex_text.hpp"

namespace cpmtrace {
namespace figure {
namespace {

std::string points(int length) { return fmt::format("{}.{}pt", length / 10, length % 10); }

// The hairlines of TeX's mathematics vanish on a projector, so numbers and brackets are set as
// sans-serif words. What must stay mathematics is bold.
Text without_hairlines(const Text& text) {
  Text sturdy;
  for (Span span : text.spans()) {
    const bool is_plain_sign = span.role == Span::Role::sign &&
                               span.text.find_first_not_of("()[]=/, ") == std::string::npos;
    if (!span.subscript && (is_plain_sign || span.role == Span::Role::quantity)) {
      for (auto at = span.text.find('-'); at != std::string::npos; at = span.text.find('-'))
        span.text.replace(at, 1, "−");
      span.role = Span::Role::words;
      span.math = false;
    }
    sturdy.append(span);
  }
  return sturdy;
}

class TikzWriter {
 public:
  explicit TikzWriter(const Box& frame) : frame_(frame) {}

  void operator()(const Outline& outline) {
    body_ += fmt::format("\\path[{}]", paint(outline.pen, outline.fill));
    std::size_t written = 0;
    for (const Polyline& line : outline.lines) {
      for (const Point& point : line) {
        body_ += ++written % 8 == 0 ? "\n  " : " ";
        if (&point != line.data()) body_ += "-- ";
        body_ += coordinate(point);
      }
      if (outline.fill != Ink::none) body_ += " -- cycle";
    }
    body_ += ";\n";
  }

  void operator()(const Plate& plate) {
    const Box& box = plate.box;
    const std::string options = paint(plate.pen, plate.fill);
    if (box.width() == 2 * plate.radius && box.height() == box.width()) {
      body_ += fmt::format("\\path[{}] {} circle[radius={}];\n", options, coordinate(box.centre()),
                           points(plate.radius));
    } else {
      body_ += fmt::format("\\path[{}, rounded corners={}] {} rectangle {};\n", options,
                           points(plate.radius), coordinate({box.left, box.top}),
                           coordinate({box.right, box.bottom}));
    }
  }

  // Scaling the document's 10 pt font keeps widths in proportion, and needs no font of odd size.
  void operator()(const Lettering& lettering) {
    constexpr std::string_view kAnchors[] = {"base west", "base", "base east"};
    body_ += fmt::format("\\node[anchor={}, text={}, scale={}.{:02}] at {} {{{}}};\n",
                         kAnchors[static_cast<std::size_t>(lettering.align)], colour(lettering.ink),
                         lettering.size / 100, lettering.size % 100, coordinate(lettering.origin()),
                         latex_text(without_hairlines(lettering.text)));
  }

  std::string picture() const {
    std::string tikz =
        "\\begin{tikzpicture}[x=1pt, y=-1pt, line join=round, even odd rule, inner sep=0pt,\n"
        "  outer sep=0pt, font={\\sffamily\\fontsize{10}{12}\\selectfont\\boldmath}]\n"
        "\\medmuskip=0mu\\relax\\thickmuskip=0mu\\relax\n";
    for (const Ink ink : inks_) {
      tikz += fmt::format("\\definecolor{{cpm-{}}}{{HTML}}{{{}}}\n", colour_of(ink).name,
                          colour_of(ink).rgb);
    }
    return fmt::format("{}\\useasboundingbox (0,0) rectangle {};\n{}\\end{{tikzpicture}}\n", tikz,
                       coordinate({frame_.right, frame_.bottom}), body_);
  }

 private:
  std::string coordinate(Point point) const {
    const int x = std::max(0, point.x - frame_.left);
    const int y = std::max(0, point.y - frame_.top);
    return fmt::format("({}.{},{}.{})", x / 10, x % 10, y / 10, y % 10);
  }

  std::string colour(Ink ink) {
    inks_.insert(ink);
    return fmt::format("cpm-{}", colour_of(ink).name);
  }

  std::string paint(const Pen& pen, Ink fill) {
    std::vector<std::string> options;
    if (fill != Ink::none) options.push_back("fill=" + colour(fill));
    if (pen.ink != Ink::none) {
      options.push_back(
          fmt::format("draw={}, line width={}", colour(pen.ink), points(pen.drawn_width())));
    }
    if (pen.dash > 0) {
      options.push_back(
          fmt::format("dash pattern=on {} off {}", points(pen.dash), points(pen.gap())));
    }
    return join(options, ", ");
  }

  Box frame_;
  std::set<Ink> inks_;
  std::string body_;
};

}  // namespace
}  // namespace figure

std::string to_tikz(const Drawing& drawing) {
  figure::TikzWriter writer(drawing.frame);
  for (const figure::Part& part : drawing.parts) {
    for (const figure::Shape& shape : part.shapes) std::visit(writer, shape);
  }
  return writer.picture();
}

std::string to_latex_page(const Drawing& drawing) {
  return fmt::format(
      "\\documentclass{{article}}\n\\usepackage[paperwidth={},paperheight={},margin=0pt]{{geometry}"
      "}\n"
      "{}\\usepackage{{tikz}}\n\\pagestyle{{empty}}\n\\topskip=0pt\n"
      "\\begin{{document}}\n\\noindent{}\\end{{document}}\n",
      figure::points(drawing.frame.width() + 1), figure::points(drawing.frame.height() + 1),
      latex_font_setup(), to_tikz(drawing));
}

}  // namespace cpmtrace
