// How a project's numbers become integers, and whether they can.
#pragma once

#include "cpmtrace/project.hpp"

namespace cpmtrace::tuned {

// No value in a run exceeds this multiple of the horizon, or of the flow bound.
inline constexpr int kHeadroom = 16;

// A search reads only times, so they stay narrow where slopes with many denominators make the flows
// long. Past some length, a common scale costs more than fractions do.
enum class Width { bits32, bits64, long_flows, bits256, fractions };

struct Units {
  Width width = Width::fractions;
  // A time or a flow, multiplied by its scale, is whole. Fractions need no scale.
  Number time_scale = 1;
  Number flow_scale = 1;
  // Above every duration of interest, the answer and all breakpoints included. Not scaled.
  Number horizon;
  // Above every flow. Not scaled.
  Number flow_bound;
};

// `location_time` is what each location counts for in the horizon.
Units units_for(const Project& project, const Number& location_time = 0);

}  // namespace cpmtrace::tuned
