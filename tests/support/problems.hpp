// Problems for tests: written briefly, or drawn from a seed.
#pragma once

#include "base/random.hpp"
#include "cpmtrace/problem.hpp"

namespace cpmtrace::testing {

Number number(std::string_view text);

// Arrow form from words such as "1-2:*  1-4:9  2-4:5,3,10": a location, a fixed time, and a
// normal time with its crash time and slope.
Problem arrows(std::string_view words);

// Predecessor form from words such as "A:3  B:4,2,6<A  C:*<A,B".
Problem activities(std::string_view words);

// Five events, five locations and U = 25; the optimum is 29/2.
Problem worked_example();

// The greedy rule pays 85 at duration 8, and the optimum 83. Figures from J. M. Galan's Project
// Network Lab.
Problem lengthen_again();

// Either form, with parallel arcs, zero times, zero slopes, fractions and several first or last
// events. A time-cost problem has no deadline and no project costs.
Problem random_problem(Random& random, Kind kind, int most_activities = 14);

}  // namespace cpmtrace::testing
