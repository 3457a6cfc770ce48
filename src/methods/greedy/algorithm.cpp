#include "methods/greedy/greedy.hpp"

namespace cpmtrace {

Descriptor greedy_method() {
  MethodDescription description{
      "greedy",
      "The greedy crashing rule",
      "Shorten the project a little at a time, always in the way that is cheapest now, and never "
      "undo a choice.",
      {"Start from the normal times.", "While the project is to be shortened:",
       "  shorten the cheapest set of critical activities that meets every critical path;",
       "  if there is no such set, stop."}};
  return {.algorithm = {std::move(description), Kind::time_cost, construct_solver<GreedySolver>},
          .story = &greedy_story(),
          .rules = &greedy_rules(),
          .exercises = &greedy_exercises(),
          .has_curve = true,
          .most_activities = 5000};
}

}  // namespace cpmtrace
