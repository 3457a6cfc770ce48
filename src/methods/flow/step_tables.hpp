// The tables beneath a step. On a large network they keep only the rows that changed.
#pragma once

#include <functional>

#include "narration/phrases.hpp"
#include "trace/replay.hpp"

namespace cpmtrace {

// Every label of a step, with the rule that gave it.
Table label_table(const Phrases& words, const Step& step);

// What a method shows of each arc.
struct ArcColumns {
  std::vector<Text> headers;
  std::function<std::vector<Text>(const State&, ArcIndex)> values;
};

// Event times and arcs, with the changes marked. For the starting state, pass it twice.
std::vector<Block> state_tables(const Phrases& words, const ArcColumns& columns,
                                const State& before, const State& after);

}  // namespace cpmtrace
