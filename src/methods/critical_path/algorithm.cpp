#include "methods/critical_path/critical_path.hpp"

namespace cpmtrace {

Descriptor critical_path_method() {
  return {.algorithm = {{"critical-path", "The critical path method"},
                        Kind::critical_path,
                        construct_solver<CriticalPathSolver>},
          .is_usual = true,
          .is_implied = true,
          .form = {trace_format::Form::Steps::timings, "parts"},
          .story = &critical_path_story(),
          .rules = &critical_path_rules(),
          .exercises = &critical_path_exercises()};
}

}  // namespace cpmtrace
