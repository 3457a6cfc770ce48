#include "methods/flow/flow_story.hpp"
#include "methods/flow/tuned/tuned.hpp"
#include "methods/jewell/jewell.hpp"

namespace cpmtrace {

Descriptor jewell_method() {
  return {
      .algorithm = {{"jewell", "Jewell's method"}, Kind::divisible, construct_solver<JewellSolver>},
      .form = {trace_format::Form::Steps::labellings, "parts", "work", "Q", true},
      .solve_fast = tuned::climb_work_curve,
      .story = &jewell_story(),
      .rules = &jewell_rules(),
      .exercises = &jewell_exercises()};
}

}  // namespace cpmtrace
