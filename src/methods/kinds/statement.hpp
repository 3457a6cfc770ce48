// The problem as it was set.
#pragma once

#include "figure/illustrator.hpp"
#include "narration/phrases.hpp"

namespace cpmtrace {

// For a problem that has no title of its own.
Text title_of_kind(Kind kind);

// The data and the question, with nothing of the solution.
Section statement_section(const Phrases& words, Illustrator& illustrator);

Section primal_and_dual(const Phrases& words);

}  // namespace cpmtrace
