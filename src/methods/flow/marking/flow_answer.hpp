// The answer to a time-cost or divisible problem. Any optimum is right.
#pragma once

#include "methods/flow/marking/tracks.hpp"

namespace cpmtrace::checking {

// `own` are the results to which the student's slips lead. Returns whether the answer gives a
// result, as opposed to nothing or only what the problem states.
bool mark_flow_answer(const Rules& rules, const Entry& entry, const std::vector<Position>& own,
                      const Glossary& glossary, bool is_hint, MarkedStep& marked);

// Whether a duration is one of those that answer the problem.
bool is_best_duration(const Rules& rules, const Time& duration);

}  // namespace cpmtrace::checking
