#include "figure/chart.hpp"

#include <algorithm>

#include "document/drawing/lettering.hpp"

namespace cpmtrace::figure {
namespace {

constexpr int kTick = 30;
constexpr int kTickRoom = 420;
constexpr Pen kAxisPen{Ink::text, 7};
constexpr Pen kGuidePen{Ink::faint, 5};

}  // namespace

void Range::hold(const Number& value) {
  low = std::min(low, value);
  high = std::max(high, value);
}

int Range::position(const Number& value, int from, int to) const {
  if (high == low) return (from + to) / 2;
  const Number share = (std::clamp(value, low, high) - low) / (high - low);
  return from + static_cast<int>((share * (to - from)).floor().to_int64().value_or(0));
}

Number round_step(const Number& span, int parts) {
  if (span <= 0) return 1;
  const Number least = span / parts;
  Number power = 1;
  while (power > least) power /= 10;
  while (power * 10 <= least) power *= 10;
  for (const int factor : {1, 2, 5}) {
    if (power * factor >= least) return power * factor;
  }
  return power * 10;
}

Text axis_text(const Time& value) {
  if (value.has_m() || value.str().size() <= 8) return value;
  const std::string rounded = value.constant().decimal(1);
  if (value.constant().is_integer() || rounded.size() > 8) return value;
  return say("c. @", rounded);
}

Chart::Chart(const Box& area, const Text& across, const Text& up) : area_(area) {
  const Point origin{area.left, area.bottom};
  const Point top{area.left, area.top - 60};
  const Point right{area.right + 60, area.bottom};
  draw_line({top + Point{0, 30}, origin, right - Point{30, 0}}, kAxisPen);
  draw(arrowhead({top, {0, -Station::kHeading}}, 55, Ink::text));
  draw(arrowhead({right, {Station::kHeading, 0}}, 55, Ink::text));
  write(placed(fitted(across, kTextSize, area.width()), {area.centre().x, area.bottom + 250}));
  write(
      placed(fitted(up, kTextSize, area.width()), top + Point{-200, -90}, Lettering::Align::left));
}

void Chart::draw_line(const Polyline& line, const Pen& pen) {
  lines_.push_back(line);
  draw(stroke(line, pen));
}

void Chart::draw_mark(Shape shape) {
  taken_.push_back(bounds(shape));
  marks_.push_back(std::move(shape));
}

bool Chart::write(const Lettering& lettering) {
  const Box& box = lettering.box;
  const Box padded{box.left - 22, box.top - 2, box.right + 22, box.bottom + 2};
  if (std::any_of(taken_.begin(), taken_.end(),
                  [&](const Box& other) { return padded.overlaps(other); }) ||
      std::any_of(lines_.begin(), lines_.end(),
                  [&](const Polyline& line) { return meets(line, box.grown(10)); })) {
    return false;
  }
  draw_mark(lettering);
  return true;
}

void Chart::tick_below(Point at, const Text& text, bool guide) {
  const Point foot{at.x, area_.bottom};
  if (!write(placed(fitted(text, kSmallSize, kTickRoom), foot + Point{0, kTick + 70}))) return;
  draw(stroke({foot, foot + Point{0, kTick}}, kAxisPen));
  if (guide) guides_.emplace_back(stroke({foot, at}, kGuidePen));
}

void Chart::tick_beside(Point at, const Text& text, bool guide) {
  const Point foot{area_.left, at.y};
  if (!write(placed(fitted(text, kSmallSize, kTickRoom), foot - Point{kTick + 25, 0},
                    Lettering::Align::right))) {
    return;
  }
  draw(stroke({foot, foot - Point{kTick, 0}}, kAxisPen));
  if (guide) guides_.emplace_back(stroke({foot, at}, kGuidePen));
}

void Chart::annotate(Point at, const Text& text, Ink ink, const std::vector<Point>& directions,
                     int gap, const std::vector<Point>& rivals) {
  const Lettering lettering = fitted(text, kSmallSize, area_.width() / 2, ink);
  for (const Point direction : directions) {
    const Point shift{0, direction.y * lettering.box.height() / 2};
    const auto align = direction.x == 0  ? Lettering::Align::centre
                       : direction.x > 0 ? Lettering::Align::left
                                         : Lettering::Align::right;
    const Lettering moved = placed(lettering, at + shift + with_length(direction, gap), align);
    const Box room = area_.grown(60);
    const bool is_clear = std::all_of(rivals.begin(), rivals.end(), [&](Point rival) {
      return rival == at || distance(rival, moved.box) > distance(at, moved.box) + 15;
    });
    if (is_clear && room.joined(moved.box) == room && write(moved)) return;
  }
}

void Chart::add_to(Drawing& drawing) const {
  const Box frame{area_.left - kTickRoom - 90, area_.top - 240, area_.right + kTickRoom / 2,
                  area_.bottom + 330};
  drawing.frame = drawing.parts.empty() ? frame : drawing.frame.joined(frame);
  drawing.add(guides_);
  drawing.add(shapes_);
  drawing.add(marks_);
}

}  // namespace cpmtrace::figure
