// What a run ends with.
#pragma once

#include "narration/phrases.hpp"

namespace cpmtrace {

// The answer in a sentence or two, with the allocation or the activities crashed.
Section answer_section(const Phrases& words, const Solution& solution);
// The work curve or the cost curve.
Section curve_section(const Phrases& words, const Solution& solution);
// A proof that can be checked by hand, or else what is known without one.
Section proof_section(const Phrases& words, const Solution& solution);

// Why the deadline cannot be met: the shortest duration, and the path that blocks it.
Text why_out_of_reach(const Phrases& words, const Solution& solution);

// What the answer holds beside the duration, in one clause.
Text rest_of_answer(const Phrases& words, const Solution& solution);

// What a problem's goal makes as small as it can: the duration, or a cost.
struct Measure {
  std::string_view name;
  Number value;
};
// Of two answers to one problem, the first quantity in which they differ, or else the last.
std::pair<Measure, Measure> deciding_measures(const Project& project, const Solution& one,
                                              const Solution& other);

// What the optimum would save, or that it would not.
Text shortfall(const Phrases& words, const Solution& solution, const Solution& optimum);

}  // namespace cpmtrace
