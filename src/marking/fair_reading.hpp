// Does a worksheet justice, whatever its method. Each way to read it is tried by marking it, so the
// method's own rules decide what a column or a convention means.
//
// Invariant: a guess at the meaning never costs marks. Either the work then comes out nearly all
// right, or what was guessed at is reported as not understood.
#pragma once

#include <functional>

#include "marking/marking.hpp"

namespace cpmtrace {

// Marks steps and an answer exactly as they stand, by one method.
using Marker = std::function<Marking(const Worksheet&)>;

// Reads the worksheet's tables, if it has any, and marks it by the convention that fits it best.
// Throws InputError if nothing in it is understood, or if it takes far more work than any honest
// worksheet for this project.
Marking mark_fairly(const Project& project, const Worksheet& worksheet, const Marker& marker,
                    bool is_literal);

}  // namespace cpmtrace
