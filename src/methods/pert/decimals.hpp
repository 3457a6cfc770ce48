// Irrational and simulated values in sentences.
#pragma once

#include "narration/phrases.hpp"

namespace cpmtrace::pert {

// With exactly this many places.
Text decimal(const Number& value, unsigned places);
// With up to this many places, and none that is a needless 0.
Text short_decimal(const Number& value, unsigned places);
// "= 1.5", or "~= 1.7480" if it had to be rounded.
Text comes_to(const Number& value, unsigned places);
// "87.4%". Only a certainty is 0% or 100%.
Text percentage(const Number& chance);
// "95%", for a chance that was given.
Text given_percentage(const Number& chance);
// "48.93 days".
Text decimal_time(const Phrases& words, const Number& time);
// A date or an estimate as people write it: 47.5, but 1/3.
Text as_given(const Number& value);
Text given_time(const Phrases& words, const Number& time);

}  // namespace cpmtrace::pert
