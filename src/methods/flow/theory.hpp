// What a reader needs to know before the first step.
#pragma once

#include "narration/phrases.hpp"

namespace cpmtrace {

Section primal_and_dual(const Phrases& words);

RunOutline outline_of(Method method);
Section method_section(const Run& run);
Paragraph labelling_conventions(Kind kind);

// The line of the method's pseudocode that an action carries out.
std::size_t pseudocode_line(const Event& action, Phase phase);

// What a phase sets out to do.
Section phase_section(Phase phase);

}  // namespace cpmtrace
