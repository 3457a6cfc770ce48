#pragma once

#include <utility>

#include "marking/mistakes.hpp"
#include "model/activity_times.hpp"

namespace cpmtrace {

// What each of the usual mistakes would make of an activity's early start (forward) or late finish.
// A value may happen to be the right one. The likelier causes come first.
std::vector<std::pair<Mistake, Number>> wrong_extremes(const ActivityTimes& times,
                                                       std::size_t activity, bool forward);

}  // namespace cpmtrace
