// The schedule that the steps give when taken to the letter. After a wrong move, a later step may
// be legal in the corrected run and yet, by its author's own steps, pass an activity's crash time.
#pragma once

#include "methods/flow/marking/step_reading.hpp"

namespace cpmtrace::checking {

class AsWritten {
 public:
  explicit AsWritten(const Rules& rules) : rules_(rules), at_(rules.start()) {}

  // Adds a finding to a step that has none, if it shortens an activity too far. `truth` is where
  // the step leads with every slip put right.
  void take(const StepReading& step, bool has_wrong_move, const Position& truth,
            MarkedStep& marked);

 private:
  static bool was_miscopied(const StepReading& step, const Position& truth,
                            const MarkedStep& marked);

  const Rules& rules_;
  Position at_;
  std::vector<Time> last_truth_ = at_.times;
  bool has_strayed_ = false;
  Number rounding_;  // By how much the lengths written so far may be out.
};

}  // namespace cpmtrace::checking
