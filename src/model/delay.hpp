// "What if D is three days late?" The problem then holds the longer duration, and remembers how
// much of it is delay.
#pragma once

#include <string_view>

#include "cpmtrace/project.hpp"

namespace cpmtrace {

// Makes an activity take `time` longer, whether it is crashed or not.
void delay(Activity& activity, const Number& time);

// Carries out `D=3`. Throws InputError, which begins with `option`, if that cannot be done.
void apply_delay(Problem& problem, std::string_view option, std::string_view text);

// The positions of the activities that are late.
std::vector<std::size_t> delayed_activities(const Problem& problem);

// The problem as it was planned.
Problem without_delays(Problem problem);

}  // namespace cpmtrace
