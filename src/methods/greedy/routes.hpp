// Where sets tie, the rule's later costs depend on which is taken, and each choice is right.
#pragma once

#include "methods/greedy/crasher.hpp"

namespace cpmtrace::greedy {

// One way through the rule, down to the shortest duration.
struct Route {
  std::vector<std::vector<Number>> stages;  // The durations at the start and after each step.
  Solution answer;
};

// Goes on from the last of `stages` with our own tie-break.
Route route_from(const Project& project, std::vector<std::vector<Number>> stages);

struct Routes {
  std::vector<Route> distinct;  // One for each cost curve.
  bool is_complete = true;      // False if the budget ran out.
};

// Takes every cheapest set at every turn. With whole times a turn is one unit, as by hand.
Routes all_routes(const Project& project);

// Whether some round of our own run, as far as `stop`, has more than one cheapest set.
bool has_equal_sets(const Project& project, const Number& stop);

}  // namespace cpmtrace::greedy
