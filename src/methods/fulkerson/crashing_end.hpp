// Why crashing stops where it does, for both the sweep's steps and the crashing table.
#pragma once

#include "narration/phrases.hpp"
#include "trace/replay.hpp"

namespace cpmtrace {

// What is left to say once the sweep has come to `last`. It may be empty.
Text crashing_end(const Phrases& words, const Solution& solution, const State& last);

}  // namespace cpmtrace
