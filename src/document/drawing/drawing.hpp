// One figure, with no trace of any format. Lengths are in tenths of a point.
#pragma once

#include <algorithm>
#include <variant>

#include "document/drawing/geometry.hpp"
#include "document/text.hpp"

namespace cpmtrace::figure {

// Colours by purpose, so that a page can give each another value in dark mode.
enum class Ink {
  none,
  paper,
  text,
  muted,
  faint,
  path,
  path_wash,
  cut,
  cut_wash,
  location,
  location_wash,
};

struct InkColour {
  std::string_view name;
  std::string_view rgb;  // Six hexadecimal digits, for white paper.
};

InkColour colour_of(Ink ink);

struct Pen {
  Ink ink = Ink::none;
  int width = 7;
  int dash = 0;  // The length of a dash; 0 for a solid line.

  int gap() const { return dash / 2 + 10; }
  // Back ends draw no thinner line, since a projector or a photocopier would lose it.
  static constexpr int kThinnest = 9;
  int drawn_width() const { return std::max(width, kThinnest); }
};

// Lines, or an area with holes by the even-odd rule.
struct Outline {
  std::vector<Polyline> lines;
  Pen pen;
  Ink fill = Ink::none;  // Closes the lines.
};

// A rectangle with rounded corners, which may be a circle.
struct Plate {
  Box box;
  int radius = 0;
  Pen pen;
  Ink fill = Ink::none;
};

// One line of text, which stays within its box in every back end.
struct Lettering {
  enum class Align { left, centre, right };

  Text text;
  Box box;
  int size = 0;
  Ink ink = Ink::text;
  Align align = Align::centre;

  // On the baseline, where `align` says.
  Point origin() const;
};

using Shape = std::variant<Outline, Plate, Lettering>;
using Shapes = std::vector<Shape>;

// Shapes that belong together. A browser page can let users point at nodes and arcs.
struct Part {
  enum class Subject { none, node, arc, return_arc };

  Shapes shapes;
  Subject subject = Subject::none;
  std::size_t index = 0;
  std::string name;  // Such as "event 3".
  Shapes target;     // Unseen, and larger than what is seen.
};

struct LegendEntry {
  Shapes sample;  // Centred on y = 0.
  Text meaning;
};

Shape moved(Shape shape, Point by);
Box bounds(const Shape& shape);

inline Outline stroke(Polyline line, Pen pen) { return {{std::move(line)}, pen}; }
Plate disc(Point centre, int radius, Pen pen, Ink fill);
// Its tip is at the station.
Outline arrowhead(const Station& tip, int size, Ink ink);
// Slanted lines that fill a box.
Outline hatching(const Box& box, Pen pen);

}  // namespace cpmtrace::figure

namespace cpmtrace {

struct Drawing {
  std::string title;        // A few words, for those who cannot see the figure.
  std::string description;  // What it shows, in sentences.
  figure::Box frame;
  std::vector<figure::Part> parts;  // Later ones lie on top.

  // What the legend says, and what the drawing was before it: figures may share one legend.
  struct Legend {
    std::vector<figure::LegendEntry> entries;
    figure::Box bare_frame;
    std::size_t first_part = 0;
  };
  std::optional<Legend> legend;

  // Adds shapes that stand for no node or arc.
  void add(figure::Shapes shapes) { parts.push_back({std::move(shapes)}); }
  // The least box that holds every shape.
  figure::Box extent() const;
};

}  // namespace cpmtrace
