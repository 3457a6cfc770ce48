// Schedules within the limits of resources: by a priority rule, and the shortest.
#pragma once

#include "methods/resources/resource_story.hpp"
#include "methods/resources/solving.hpp"

namespace cpmtrace {

Descriptor serial_method();
Descriptor parallel_method();
Descriptor shortest_method();

// The question, the answer and the proof, which are the same for all three.
class LimitedStory : public ResourceStory {
 public:
  Section answer(const Phrases& words, const Solution& solution) const override;
  Section proof(const Phrases& words, const Solution& solution) const override;

 protected:
  Text question(const Phrases& words) const override;
  // What to do about an answer that is not proved.
  virtual Text advice() const = 0;
};

const Story& priority_story();
const Story& shortest_story();

}  // namespace cpmtrace
