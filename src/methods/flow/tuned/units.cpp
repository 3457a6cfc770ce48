#include "methods/flow/tuned/units.hpp"

#include <algorithm>

namespace cpmtrace::tuned {
namespace {

Number power_of_two(int exponent) {
  Number power = 1;
  while (exponent-- > 0) power *= 2;
  return power;
}

// Above the common multiple of all denominators up to 1,400.
const Number& greatest_scale() {
  static const Number greatest = power_of_two(2048);
  return greatest;
}

// Makes the scale a multiple of the value's denominator. Once it is too great it is of no use, and
// is left alone.
void include(const Number& value, Number& scale) {
  if (value.is_integer() || (!scale.to_int64() && scale > greatest_scale())) return;
  const Number times_over = scale / value.denominator();
  if (!times_over.is_integer()) scale *= times_over.denominator();
}

Number rounded_up(const Number& value) { return value.is_integer() ? value : value.floor() + 1; }

}  // namespace

Units units_for(const Project& project, const Number& location_time) {
  Units units;
  Number total_time = project.problem().work.value_or(0);
  Number total_slope;
  Number locations;
  include(location_time, units.time_scale);
  for (const Activity& activity : project.problem().activities) {
    include(activity.duration, units.time_scale);
    if (activity.crash_duration) include(*activity.crash_duration, units.time_scale);
    include(activity.slope, units.flow_scale);
    // Whole bounds, since a sum of many fractions could have a vast denominator.
    total_time += rounded_up(activity.divisible ? location_time : activity.duration);
    total_slope += rounded_up(activity.slope);
    if (activity.divisible) locations += 1;
  }
  const Problem& problem = project.problem();
  for (const auto* rate : {&problem.indirect_cost, &problem.penalty, &problem.bonus}) {
    include(rate->value_or(0), units.flow_scale);
    total_slope += rounded_up(rate->value_or(0));
  }
  units.horizon = total_time.floor() + 1;
  // At T0 flow can circle on a critical path without limit, but each round of balancing adds at
  // most the surplus that is left, and that falls every round.
  units.flow_bound = total_slope + locations * locations + 1;
  const Number time = units.horizon * units.time_scale * kHeadroom;
  const Number greatest = std::max(time, units.flow_bound * units.flow_scale * kHeadroom);
  if (greatest <= INT32_MAX) {
    units.width = Width::bits32;
  } else if (greatest <= INT64_MAX) {
    units.width = Width::bits64;
  } else if (time <= INT64_MAX && units.flow_scale <= greatest_scale()) {
    units.width = Width::long_flows;
  } else if (greatest < power_of_two(255)) {
    units.width = Width::bits256;
  } else {
    units.time_scale = units.flow_scale = 1;
  }
  return units;
}

}  // namespace cpmtrace::tuned
