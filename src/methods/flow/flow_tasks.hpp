// The sheets and quizzes that two methods share.
#pragma once

#include "methods/invention/design.hpp"

namespace cpmtrace {

// `method` is the first instruction, and `changes` head the columns before "By".
void set_crashing_task(const Phrases& words, const Text& method, std::vector<Text> changes,
                       Section& task, Section& working);
void set_divisible_task(const Phrases& words, const Text& method, const Text& flow_symbol,
                        Section& task, Section& working);

exercise::Quiz divisible_quiz(const Solution& solution);

}  // namespace cpmtrace
