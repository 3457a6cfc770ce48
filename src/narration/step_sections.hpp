#pragma once

#include "narration/phrases.hpp"
#include "narration/walkthrough.hpp"

namespace cpmtrace {

// A section for the starting state and for each step in the range, under their phases' headings.
// `run_index` is the run's place in Document::runs.
void add_step_sections(Document& document, const Phrases& words, const Recording& recording,
                       std::size_t run_index, const NarrationOptions& options,
                       Illustrator& illustrator);

}  // namespace cpmtrace
