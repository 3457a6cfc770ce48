#include "methods/kinds/slider.hpp"

#include <algorithm>

#include "model/curve.hpp"

namespace cpmtrace {
namespace {

// Round numbers from `least` to `most`, among the `stops` that are given.
std::vector<Number> with_round_numbers(std::vector<Number> stops, const Number& least,
                                       const Number& most) {
  constexpr int kFewest = 6;
  constexpr int kMost = 120;
  Number step = 1;
  while (most - least > step * kMost) step *= 10;
  while (most > least && most - least < step * kFewest) step /= 2;
  for (Number stop = (least / step).floor() * step; stop <= most; stop += step) {
    if (stop >= least) stops.push_back(stop);
  }
  std::sort(stops.begin(), stops.end());
  stops.erase(std::unique(stops.begin(), stops.end()), stops.end());
  return stops;
}

// Where the slider for the deadline can stand.
std::vector<Number> deadline_stops(const Solution& solution, const Number& now) {
  std::vector<Number> stops{now};
  for (const CurvePoint& point : solution.curve) stops.push_back(point.duration);
  return with_round_numbers(std::move(stops), solution.curve.front().duration,
                            solution.curve.back().duration);
}

// The same for U. The range follows the problem's `own` U, so that it stays put during a drag.
std::vector<Number> work_stops(const Solution& solution, const Number& now, const Number& own) {
  std::vector<Number> stops{own, 1};
  const Curve& curve = solution.curve;
  for (const CurvePoint& bend :
       work_breakpoints(curve, solution.last_slope, curve.front().duration)) {
    stops.push_back(bend.value);
  }
  const Number most = *std::max_element(stops.begin(), stops.end()) * 3 / 2;
  stops.push_back(now);
  return with_round_numbers(std::move(stops), 0, most);
}

// A work curve ends near its optimum. Drawn so, its axes would move instead of the optimum.
void extend_work_curve(Solution& solution, const Number& work) {
  const CurvePoint& last = solution.curve.back();
  if (work <= last.value || solution.last_slope == 0) return;
  const Number duration = last.duration + (work - last.value) / solution.last_slope;
  solution.curve = work_breakpoints(solution.curve, solution.last_slope, duration);
}

}  // namespace

SliderSetting slider_setting(Kind kind) {
  if (kind == Kind::divisible) return {"work", "Divisible work U"};
  return kind == Kind::time_cost ? SliderSetting{"deadline", "Deadline"} : SliderSetting{};
}

Slider slider_for(const Project& project, const Problem& own, Solution& solution) {
  const Problem& problem = project.problem();
  Slider slider{problem.work.value_or(problem.deadline.value_or(solution.duration))};
  if (solution.curve.empty()) return slider;
  if (project.kind() == Kind::time_cost) {
    slider.stops = deadline_stops(solution, slider.now);
  } else {
    slider.stops = work_stops(solution, slider.now, own.work.value_or(0));
    extend_work_curve(solution, slider.stops.back());
  }
  return slider;
}

Slider slider_over(const std::pair<Number, Number>& dates, const Number& now) {
  return {now, with_round_numbers({now}, dates.first, dates.second)};
}

}  // namespace cpmtrace
