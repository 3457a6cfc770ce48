#include "figure/curve_progress.hpp"

namespace cpmtrace::figure {

CurveProgress::CurveProgress(const Recording& recording) : method(recording.run.method) {
  std::size_t step = 0;
  for (const Event& event : recording.events) {
    if (is_action(event)) ++step;
    if (const auto* started = std::get_if<Started>(&event)) {
      stops.push_back({0, started->times.back() - started->times.front(), started->objective});
    } else if (const auto* moved = std::get_if<TimesMoved>(&event)) {
      stops.push_back({step, moved->duration, moved->objective});
    }
  }
}

std::string_view CurveProgress::name() const {
  if (method == Method::fulkerson) return "the steps taken";
  return method == Method::jewell ? "Jewell's steps" : "Kobayashi's steps";
}

Shape CurveProgress::marker(Point at) const {
  if (method != Method::jewell) return Plate{Box::around(at, {52, 52}), 0, {}, ink()};
  return Outline{{{at + Point{0, -40}, at + Point{38, 26}, at + Point{-38, 26}}}, {}, ink()};
}

}  // namespace cpmtrace::figure
