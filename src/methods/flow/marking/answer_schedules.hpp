// Schedules in an answer. They are tested for being optimal, never compared with ours.
#pragma once

#include "methods/flow/marking/step_reading.hpp"

namespace cpmtrace::checking {

// A location that is not named gets nothing.
std::optional<Finding> allocation_fault(const Rules& rules, const std::vector<Indexed>& parts,
                                        std::vector<Text>& remarks);
// An activity that is not named keeps its normal time.
std::optional<Finding> durations_fault(const Rules& rules, const std::vector<Indexed>& durations);
std::optional<Finding> times_fault(const Rules& rules, const std::vector<Indexed>& times);

// Whether the parts or durations are those that a position gives.
bool agrees_with(const Rules& rules, const std::vector<Indexed>& durations, const Position& at);

}  // namespace cpmtrace::checking
