// A piecewise linear curve on a chart's scales.
#pragma once

#include "figure/chart.hpp"
#include "model/curve.hpp"

namespace cpmtrace::figure {

inline constexpr Pen kCurvePen{Ink::text, 12};
// More points than this would be a smudge, so only the line is drawn.
inline constexpr std::size_t kMostPointsMarked = 40;

inline Plate optimum_ring(Point at) { return disc(at, 62, {Ink::text, 10}, Ink::none); }
inline Plate breakpoint_dot(Point at) { return disc(at, 21, {}, Ink::text); }

struct Plot {
  // The scales just hold the curve, which has at least one point.
  Plot(const Box& where, const Curve& curve);

  void hold(const CurvePoint& point);
  Point at(const CurvePoint& point) const;

  void draw(Chart& chart, const Curve& curve) const;
  // Marks the breakpoints and the optimum, with their values on the axes.
  void mark(Chart& chart, const Curve& curve, const CurvePoint& optimum) const;

  Box area;
  Range across;
  Range up;
};

}  // namespace cpmtrace::figure
