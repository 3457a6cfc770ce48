#pragma once

#include "marking/fair_reading.hpp"

namespace cpmtrace::checking {

// Marks a worksheet that has `tables`. A column or row whose heading is not known takes the role in
// which it fits the rest of the work. Throws InputError if nothing at all is understood.
Marking mark_tables(const Project& project, const Worksheet& worksheet, const Marker& marker);

}  // namespace cpmtrace::checking
