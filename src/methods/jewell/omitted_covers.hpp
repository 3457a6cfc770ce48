#pragma once

#include "marking/marking.hpp"

namespace cpmtrace::checking {

// Whether to take the `lenient` marking of Jewell's method, which allows for covers that are not
// written, rather than the `strict` one, which holds the work to those that are.
bool seems_to_omit_covers(const Project& project, const Worksheet& worksheet, const Marking& strict,
                          const Marking& lenient);

}  // namespace cpmtrace::checking
