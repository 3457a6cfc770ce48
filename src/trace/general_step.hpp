// General steps: their limits, and the values that they build up.
#pragma once

#include "cpmtrace/event.hpp"

namespace cpmtrace {

inline constexpr std::size_t kLongestStepName = 120;  // In bytes, as is the next.
inline constexpr std::size_t kLongestReason = 4000;
inline constexpr std::size_t kMostNamedInAStep = 12;  // Of sets, of numbers, and of values.
inline constexpr std::size_t kMostPseudocodeLines = 60;

// The one value whose meaning is known: it starts as the activity's normal time.
inline constexpr std::string_view kDurationValue = "duration";

// What makes a description unfit to show, with the mend.
std::optional<std::string> description_fault(const MethodDescription& description);

// Watches a run's steps for what could not be stored or shown. Steps from a solver and from a file
// both pass here, so whatever is written can be read.
class StepGuard {
 public:
  StepGuard(const Project& project, std::size_t pseudocode_lines)
      : network_(project.network()), pseudocode_lines_(pseudocode_lines) {}
  std::optional<std::string> fault(const GeneralStep& step);

 private:
  const Network& network_;
  std::size_t pseudocode_lines_;
  std::vector<std::string> event_values_;  // The names so far, as each needs a column.
  std::vector<std::string> activity_values_;
};

// The named values of events and activities, as far as the steps have set them.
struct NamedState {
  using Column = std::vector<std::optional<Time>>;

  void apply(const Project& project, const GeneralStep& step);

  GeneralStep::Named<Column> events;
  GeneralStep::Named<Column> activities;
};

// Null if nothing has the name.
template <typename Thing>
const Thing* find_named(const GeneralStep::Named<Thing>& things, std::string_view name) {
  for (const auto& thing : things) {
    if (thing.first == name) return &thing.second;
  }
  return nullptr;
}

// The general form of one of our own events, for a method that borrows them; nothing for an event
// that closes no step.
std::optional<GeneralStep> as_general_step(const Event& event, std::optional<Phase> phase);

// Fills in the durations, the times and the dummies of a path, which an answer may leave out.
void complete_schedule(const Project& project, Solution& solution);

}  // namespace cpmtrace
