#pragma once

#include "narration/phrases.hpp"
#include "narration/walkthrough.hpp"

namespace cpmtrace {

// One row for each step in the range.
Table iteration_table(const Phrases& words, const Recording& recording,
                      const NarrationOptions& options);

}  // namespace cpmtrace
