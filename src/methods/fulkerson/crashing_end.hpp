// Why crashing stops where it does, for both the sweep's steps and the crashing table.
#pragma once

#include "narration/phrases.hpp"
#include "trace/replay.hpp"

namespace cpmtrace {

// When to stop, if the goal is the least total cost. Else empty.
Text stopping_rule(const Problem& problem);

// What is left to say once the sweep has come to `last`. It may be empty.
Text crashing_end(const Phrases& words, const Solution& solution, const State& last);

}  // namespace cpmtrace
