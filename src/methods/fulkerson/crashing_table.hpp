// A time-cost run as the textbooks tell it: by critical paths and activities, without flows.
#pragma once

#include "narration/story.hpp"

namespace cpmtrace {

// As one section, after the labelling.
Section crashing_table(const Telling& telling);

// In its place.
const Story& crashing_view();

}  // namespace cpmtrace
