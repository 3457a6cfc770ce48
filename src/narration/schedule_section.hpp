#pragma once

#include "narration/phrases.hpp"

namespace cpmtrace {

// Early and late times, floats and critical paths.
Section schedule_section(const Phrases& words, const Solution& solution);

// The two passes once more, for a reader who works with activities and not with events.
Section passes_by_activity(const Phrases& words);

}  // namespace cpmtrace
