// The values that a step says it reached, against the position that it did reach.
//
// A wrong value never changes the true position. It goes into an own one, so that later steps which
// build on it follow from the slip and do not cost again.
#pragma once

#include "methods/flow/marking/judges.hpp"

namespace cpmtrace::checking {

struct ValueCheck {
  std::vector<Finding> findings;
  std::vector<Text> remarks;
  std::optional<Position> own;  // With the student's values taken over, if they are plausible.
};

// What the values tell of the flow, or of times that were free, is kept in `outcome`.
ValueCheck check_values(const Rules& rules, const Position& before, Outcome& outcome,
                        const Values& values, bool is_hint);

// Whether `written` is what `cost` becomes when each slope is first rounded to as many decimals. If
// so, a remark tells of it.
bool uses_rounded_slopes(const Project& project, const Written& written,
                         const std::vector<Time>& durations, Time cost, std::vector<Text>& remarks);

// Whether a wrong value is near enough to the right one to be worth following: within a factor
// of 2.
bool is_plausible(const Time& written, const Time& right);

}  // namespace cpmtrace::checking
