#pragma once

#include "narration/phrases.hpp"
#include "trace/replay.hpp"

namespace cpmtrace {

// A time-cost run as the textbooks tell it: by critical paths and activities, without flows.
Section crashing_table(const Phrases& words, const Recording& recording);

}  // namespace cpmtrace
