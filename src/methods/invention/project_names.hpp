#pragma once

#include "base/random.hpp"
#include "cpmtrace/problem.hpp"

namespace cpmtrace::exercise {

// Gives a title, a unit and names. The activities must stand in an order in which they can be
// done, since the names do. Any number picks a story.
void tell_story(Problem& problem, std::uint64_t story, Random& random);

}  // namespace cpmtrace::exercise
