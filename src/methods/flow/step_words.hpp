// Pieces of the sentences that tell a labelling step.

#include "narration/story.hpp"
#pragma once

namespace cpmtrace {

// "delta = min{4 (gap of 3-4), (25-14)/2} = 4". An empty `stop_term` is left out.
Text delta_arithmetic(const Phrases& words, const TimesMoved& move, const Text& stop_term);
// "eps = min{2 (room on A), 1 (room on B)} = 1".
Text amount_arithmetic(const Phrases& words, const FlowSent& sent, std::string_view room_name);
// A sentence on each limit that the move reached, apart from the stop.
Text limits_reached(const Phrases& words, const TimesMoved& move);
bool reaches_the_stop(const TimesMoved& move);
// The arcs that a path crosses along, or against. The return arc is left out.
std::vector<ArcIndex> crossed(const FlowSent& sent, bool along);

struct DurationChanges {
  std::vector<ArcIndex> longer;
  std::vector<ArcIndex> shorter;
};

DurationChanges duration_changes(const TimesMoved& move, const State& before);

}  // namespace cpmtrace
