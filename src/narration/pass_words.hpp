// The two passes by activity, in words and sums. Each result is what the rule makes of the other
// cells.
#pragma once

#include "model/activity_times.hpp"
#include "narration/phrases.hpp"

namespace cpmtrace {

// "max{5 (A), 3 + 2 - 4 (B FF+2)} = 5", in numbered days if the problem asks for them.
Text early_start_arithmetic(const Phrases& words, const ActivityTimes& times, std::size_t activity);
Text late_finish_arithmetic(const Phrases& words, const ActivityTimes& times, std::size_t activity);
// "5 + 3 = 8".
Text early_finish_arithmetic(const ActivityTimes& times, std::size_t activity);
Text late_start_arithmetic(const ActivityTimes& times, std::size_t activity);

// What holds the activity back, or what it must leave time for, as a sentence.
Text early_start_reason(const Phrases& words, const ActivityTimes& times, std::size_t activity);
Text late_finish_reason(const Phrases& words, const ActivityTimes& times, std::size_t activity);

// Both passes in one table, with their arithmetic.
Table passes_table(const Phrases& words, const ActivityTimes& times);

}  // namespace cpmtrace
