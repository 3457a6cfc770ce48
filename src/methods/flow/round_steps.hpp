// A round of crashing as a general step: written, and confirmed.
#pragma once

#include "methods/flow/step_words.hpp"

namespace cpmtrace {

struct RoundFacts {
  DurationChanges changes;
  Number by;
  Number slope;
  Number duration;
  Number cost;
};

// `durations` are those after the round.
GeneralStep round_step(const RoundFacts& round, const std::vector<Number>& durations);

// Moves `durations` on by the step, and refuses the trace unless all that the step says follows
// from that. Whether the round was the cheapest is for the caller to tell.
RoundFacts confirm_round(const Project& project, const GeneralStep& step,
                         std::vector<Number>& durations);

}  // namespace cpmtrace
