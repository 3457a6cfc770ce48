// Narration: recorded runs become documents. Nothing here runs a solver.
#pragma once

#include "narration/story.hpp"

namespace cpmtrace {

Document walkthrough(const Telling& telling);

// Two runs of one problem beside each other.
Document comparison(const Telling& first, const Telling& second);

// The problem's own title, or else the story's.
Text title_of(const Story& story, const Phrases& words);

}  // namespace cpmtrace
