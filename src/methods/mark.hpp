#pragma once

#include "marking/marking.hpp"

namespace cpmtrace {

// Throws InputError if a worksheet of this many steps is too long to mark.
void check_worksheet_length(const Project& project, std::size_t steps, const std::string& source);

// Throws InputError only for that, or if the algorithm or M is unreadable or does not suit the
// project.
Marking mark(const Project& project, const Worksheet& worksheet, const MarkOptions& options = {});

}  // namespace cpmtrace
