#pragma once

#include "narration/story.hpp"

namespace cpmtrace {

// "Step 3: reduce the flow", or "The start".
Text heading_of(const ToldStep& step, const RunOutline& outline);

// A section for each step in the range, under their phases' headings. The run is the last of
// Document::runs.
void add_step_sections(Document& document, const Telling& telling);

// For a handout: why the run ends, and the figures of its steps in a strip.
std::vector<Block> steps_in_small(const Telling& telling);

}  // namespace cpmtrace
