#pragma once

#include "narration/story.hpp"

namespace cpmtrace {

struct FlowSymbols {
  Text objective;
  Text flow_value;
};

// One row for each step in the range.
Table iteration_table(const Telling& telling, const FlowSymbols& symbols);
// The same without sets, paths and times.
Table brief_iteration_table(const Telling& telling, const FlowSymbols& symbols);

}  // namespace cpmtrace
