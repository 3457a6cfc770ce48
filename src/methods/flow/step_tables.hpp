// The tables beneath a step. On a large network they keep only the rows that changed.
#pragma once

#include "narration/phrases.hpp"
#include "trace/replay.hpp"

namespace cpmtrace {

// Every label of a step, with the rule that gave it.
Table label_table(const Phrases& words, const Step& step);

// Event times and arcs, with the changes marked. For the starting state, pass it twice.
void add_state_tables(Section& section, const Phrases& words, const Run& run, const State& before,
                      const State& after);

}  // namespace cpmtrace
