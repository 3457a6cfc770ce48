#pragma once

#include "document/document.hpp"

namespace cpmtrace {

// By flows and cuts.
Section fulkerson_opening();
// By rounds, as the textbooks' table has it.
Section crashing_opening();

}  // namespace cpmtrace
