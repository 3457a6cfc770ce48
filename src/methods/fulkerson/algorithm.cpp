#include "methods/flow/flow_story.hpp"
#include "methods/flow/tuned/tuned.hpp"
#include "methods/fulkerson/fulkerson.hpp"

namespace cpmtrace {

Descriptor fulkerson_method() {
  return {.algorithm = {{"fulkerson", "Fulkerson's time-cost sweep"},
                        Kind::time_cost,
                        construct_solver<FulkersonSolver>},
          .is_usual = true,
          .is_implied = true,
          .aliases = {"crashing", "time-cost"},
          .form = {trace_format::Form::Steps::labellings, "durations", "cost", "q"},
          .solve_fast = tuned::crash,
          .story = &fulkerson_story(),
          .rules = &fulkerson_rules(),
          .exercises = &fulkerson_exercises()};
}

}  // namespace cpmtrace
