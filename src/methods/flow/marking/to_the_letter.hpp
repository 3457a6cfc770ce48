#pragma once

#include "marking/marking.hpp"
#include "methods/flow/rules/rules.hpp"

namespace cpmtrace::checking {

// Does what each step says, legal or not. A step that cannot be read, and a hop of a path that no
// arc makes, change nothing.
Reached follow_to_the_letter(const Rules& rules, const Worksheet& worksheet);

}  // namespace cpmtrace::checking
