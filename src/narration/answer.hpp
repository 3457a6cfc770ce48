// What a run ends with.
#pragma once

#include "figure/illustrator.hpp"
#include "narration/phrases.hpp"

namespace cpmtrace {

// The optimum in a sentence or two, with the allocation or the activities crashed.
Section answer_section(const Phrases& words, const Solution& solution);
// The work curve or the cost curve.
Section curve_section(const Phrases& words, const Solution& solution);
// Early and late times, floats and critical paths.
Section schedule_section(const Phrases& words, const Solution& solution);
// The two passes once more, for a reader who works with activities and not with events.
Section passes_by_activity(const Phrases& words);
// A proof that can be checked by hand.
Section proof_section(const Phrases& words, const Solution& solution);

// Why the deadline cannot be met: the shortest duration, and the path that blocks it.
Text why_out_of_reach(const Phrases& words, const Solution& solution);

}  // namespace cpmtrace
