#include "methods/flow/flow_story.hpp"
#include "methods/flow/tuned/tuned.hpp"
#include "methods/kobayashi/kobayashi.hpp"

namespace cpmtrace {

Descriptor kobayashi_method() {
  return {.algorithm = {{"kobayashi", "Kobayashi's method"},
                        Kind::divisible,
                        construct_solver<KobayashiSolver>,
                        {{std::string(kBigMOption), "N",
                          "A number for Kobayashi's M (default: a symbol)"}}},
          .is_usual = true,
          .form = {trace_format::Form::Steps::labellings, "parts", "work", "q", true},
          .solve_fast = tuned::descend_work_curve,
          .story = &kobayashi_story(),
          .rules = &kobayashi_rules(),
          .exercises = &kobayashi_exercises()};
}

}  // namespace cpmtrace
