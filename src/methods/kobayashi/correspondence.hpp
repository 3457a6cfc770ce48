#pragma once

#include "narration/phrases.hpp"
#include "trace/replay.hpp"

namespace cpmtrace {

// Kobayashi's correspondence between the two final states, with a reason for each difference.
Section correspondence(const Phrases& words, const Recording& jewell, const Recording& kobayashi);

}  // namespace cpmtrace
