#pragma once

#include <string_view>

#include "cpmtrace/project.hpp"
#include "cpmtrace/solution.hpp"

namespace cpmtrace {

// The setting that moves a problem's answer along its curve.
struct SliderSetting {
  std::string_view key;  // Empty if the kind has none.
  std::string_view label;
};

SliderSetting slider_setting(Kind kind);

struct Slider {
  Number now;
  std::vector<Number> stops;  // Empty if there is nothing to move.
};

// For a method that asks about a date.
Slider slider_over(const std::pair<Number, Number>& dates, const Number& now);

// `own` is the problem before the slider was moved. The solution's curve is drawn out to the last
// stop, so that the optimum moves and not the axes.
Slider slider_for(const Project& project, const Problem& own, Solution& solution);

}  // namespace cpmtrace
