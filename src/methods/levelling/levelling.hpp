// Levelling: starts that keep the duration, or the deadline, and spread the use of a resource.
#pragma once

#include "methods/resources/resource_story.hpp"
#include "methods/resources/solving.hpp"

namespace cpmtrace {

Descriptor burgess_method();
Descriptor least_peak_method();

// The schedule that Burgess's rule ends with. `on_step`, if there is one, hears each step.
std::vector<Number> burgess_starts(
    const Project& project, const std::vector<std::size_t>& levelled,
    const std::function<void(const GeneralStep&)>& on_step = nullptr);

// What both methods' answers begin and end with.
class LevellingStory : public ResourceStory {
 public:
  Section answer(const Phrases& words, const Solution& solution) const override;

 protected:
  Text question(const Phrases& words) const override;
  virtual Text verdict(const Phrases& words, const Solution& solution) const = 0;
};

}  // namespace cpmtrace
