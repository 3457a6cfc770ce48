#pragma once

#include "methods/flow/flow_story.hpp"

namespace cpmtrace {

// The sweep's steps, told in money for crashing and in work for divisible activities.
class SweepStory : public FlowStory {
 protected:
  // `going_on` completes "While ...".
  static Pseudocode pseudocode(const Text& going_on);

  Section phase_section(Phase /*phase*/) const override { return {"The sweep"}; }
  StepStory words_for(const Phrases& words, const Step& step) const override;
  std::size_t line_of(const Step& step) const override;
};

}  // namespace cpmtrace
