// A time-cost run as the textbooks tell it: by critical paths and activities, without flows.
#pragma once

#include "methods/flow/crash_rounds.hpp"
#include "narration/story.hpp"

namespace cpmtrace {

// As one section, after the labelling.
Section crashing_table(const Telling& telling);

// In its place.
const Story& crashing_view();

// Its rounds. The first is the start, and changes nothing.
std::vector<CrashRound> crashing_rounds(const Project& project, const Recording& recording);

}  // namespace cpmtrace
