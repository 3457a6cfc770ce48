#include "figure/plot.hpp"

namespace cpmtrace::figure {

Plot::Plot(const Box& where, const Curve& curve)
    : area(where),
      across{curve[0].duration, curve[0].duration},
      up{curve[0].value, curve[0].value} {
  for (const CurvePoint& point : curve) hold(point);
}

void Plot::hold(const CurvePoint& point) {
  across.hold(point.duration);
  up.hold(point.value);
}

Point Plot::at(const CurvePoint& point) const {
  return {across.position(point.duration, area.left, area.right),
          up.position(point.value, area.bottom, area.top)};
}

void Plot::draw(Chart& chart, const Curve& curve) const {
  Polyline line;
  for (const CurvePoint& point : curve) line.push_back(at(point));
  chart.draw_line(simplified(line, 0), kCurvePen);
}

void Plot::mark(Chart& chart, const Curve& curve, const CurvePoint& optimum) const {
  // Later ticks give way to earlier ones.
  Curve ticks{optimum, curve.front(), curve.back()};
  if (curve.size() <= kMostPointsMarked) {
    ticks.insert(ticks.end(), curve.begin(), curve.end());
    for (const CurvePoint& point : curve) chart.draw_mark(breakpoint_dot(at(point)));
  }
  for (const CurvePoint& point : ticks) {
    chart.tick_below(at(point), axis_text(point.duration), true);
    chart.tick_beside(at(point), axis_text(point.value), true);
  }
  chart.draw_mark(optimum_ring(at(optimum)));
}

}  // namespace cpmtrace::figure
