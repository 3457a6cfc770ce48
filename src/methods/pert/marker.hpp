#pragma once

#include "marking/marking.hpp"

namespace cpmtrace::pert {

// The parts of the marks that only some runs have.
inline constexpr const char* kBetweenPart = "The chance between the dates";
inline constexpr const char* kConfidencePart = "The duration for the confidence";

Marking mark_worksheet(const Project& project, const Run& run, const Worksheet& worksheet,
                       const MarkOptions& options);

}  // namespace cpmtrace::pert
