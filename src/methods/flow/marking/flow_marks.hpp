// The marking scheme of crashing and of divisible work.
#pragma once

#include "marking/marking.hpp"
#include "methods/flow/marking/road.hpp"

namespace cpmtrace::checking {

// One of the results that the problem asks for.
struct AskedResult {
  std::string name;                // Such as "the direct cost".
  std::optional<Verdict> verdict;  // Absent if it is not given.
};

struct FlowWork {
  std::vector<Stride> strides;
  std::vector<AskedResult> results;
  bool has_wrong_extra = false;  // In the answer, beside the results.
  bool is_done = false;          // The steps reach the goal, by the student's own values.
  bool ends_at_the_answer = false;
  bool has_right_answer = false;  // As far as it goes.
};

std::vector<Part> parts_for_flow(const Rules& rules, const FlowWork& work,
                                 const MarkOptions& options);

}  // namespace cpmtrace::checking
