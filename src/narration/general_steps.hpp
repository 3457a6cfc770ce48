// Tells a step from nothing but its own name, sets, numbers and values. All of these are users'
// text, so they only ever fill a pattern.
#pragma once

#include <functional>

#include "narration/story.hpp"
#include "trace/general_step.hpp"

namespace cpmtrace {

// A general step, with the values on either side of it.
struct SteppedState {
  std::size_t number;
  const GeneralStep& step;
  const NamedState& before;
  const NamedState& after;
};

// Visits the steps within the options' range.
void for_each_general_step(const Telling& telling,
                           const std::function<void(const SteppedState&)>& visit);

// Its own words, its sets and numbers, its figure, and tables of the values.
ToldStep told_plainly(const Telling& telling, const SteppedState& state);

std::optional<Figure> general_figure(const Telling& telling, const SteppedState& state);

// One row for each step in the range.
Table general_overview(const Telling& telling);

// False if general steps change durations, and leave them other than the answer has them.
bool ends_at_its_answer(const Project& project, const Recording& recording);

}  // namespace cpmtrace
