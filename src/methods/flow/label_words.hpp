#pragma once

#include "narration/phrases.hpp"
#include "trace/replay.hpp"

namespace cpmtrace {

// A step's labelling in one line: why each event was labelled, and why the search ended.
Text labelling_line(const Phrases& words, const Step& step);

// What to ask an audience that has not yet seen the step.
Text question_before(const Phrases& words, const Step& step);

// The condition under which an arc passed a label on, with its values.
Text why_it_passes(const Phrases& words, const Crossing& via, const State& state);

}  // namespace cpmtrace
