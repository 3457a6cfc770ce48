// Axes for exact numbers, with labels that give way to those already set.
#pragma once

#include "document/drawing/drawing.hpp"

namespace cpmtrace::figure {

struct Range {
  Number low;
  Number high;

  void hold(const Number& value);
  // The share of the way from `from` to `to` that the value lies along the range.
  int position(const Number& value, int from, int to) const;
};

// The least of 1, 2, 5, 10, 20, ... (or of their tenths) that parts `span` into at most `parts`.
Number round_step(const Number& span, int parts);

// The exact value, or its leading digits if that would be too long for an axis.
Text axis_text(const Time& value);

class Chart {
 public:
  // The axes run along the left and the bottom of `area`.
  Chart(const Box& area, const Text& across, const Text& up);

  const Box& area() const { return area_; }
  void draw(Shape shape) { shapes_.push_back(std::move(shape)); }
  // Draws a line or a mark that labels must keep off.
  void draw_line(const Polyline& line, const Pen& pen);
  void draw_mark(Shape shape);

  // Each of these does nothing if there is no room for its text.
  void tick_below(Point at, const Text& text, bool guide);
  void tick_beside(Point at, const Text& text, bool guide);
  // Tries each direction in turn. The text must end up nearer to `at` than to any rival.
  void annotate(Point at, const Text& text, Ink ink, const std::vector<Point>& directions, int gap,
                const std::vector<Point>& rivals = {});

  // The frame has the same margins whatever was drawn.
  void add_to(Drawing& drawing) const;

 private:
  bool write(const Lettering& lettering);

  Box area_;
  Shapes guides_;
  Shapes shapes_;
  Shapes marks_;
  std::vector<Polyline> lines_;
  std::vector<Box> taken_;
};

}  // namespace cpmtrace::figure
