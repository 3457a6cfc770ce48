// A marking, for people and for scripts.
#pragma once

#include <iosfwd>

#include "document/document.hpp"
#include "marking/marking.hpp"

namespace cpmtrace {

// The verdict, each mistake explained, a table of the steps, and the score.
Document marking_report(const Marking& marking);

void write_marking_json(std::ostream& output, const Marking& marking);

}  // namespace cpmtrace
