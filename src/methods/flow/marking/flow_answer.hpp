// The answer to a time-cost or divisible problem. Any optimum is right.
//
// Each result is judged by itself against the curve, so a wrong duration does not also cost its
// cost.
#pragma once

#include "methods/flow/marking/tracks.hpp"

namespace cpmtrace::checking {

// What became of each result. One that is not written has no verdict.
struct AnswerVerdicts {
  std::optional<Verdict> duration;
  std::optional<Verdict> cost;
  std::optional<Verdict> total_cost;
  std::optional<Verdict> schedule;  // The parts, the durations or the times.
  std::optional<Verdict> proof;     // The flow, and other figures that go with the results.
  bool gives_result = false;        // As opposed to nothing, or only what the problem states.
};

// `own` are the results to which the student's slips lead, in `steps` steps.
AnswerVerdicts mark_flow_answer(const Rules& rules, Entry entry, const std::vector<Position>& own,
                                std::size_t steps, const Glossary& glossary, bool is_hint,
                                MarkedStep& marked);

// Whether a duration is one of those that answer the problem.
bool is_best_duration(const Rules& rules, const Time& duration);

}  // namespace cpmtrace::checking
