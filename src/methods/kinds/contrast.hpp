#pragma once

#include "narration/story.hpp"

namespace cpmtrace {

// How two answers differ and, in crashing, the duration at which the two runs part.
Section contrast(const Telling& first, const Telling& second);

}  // namespace cpmtrace
