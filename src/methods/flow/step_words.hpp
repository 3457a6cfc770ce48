// One step in words: what was found, why that calls for this action, and what came of it.
#pragma once

#include "narration/phrases.hpp"
#include "trace/replay.hpp"

namespace cpmtrace {

struct StepStory {
  Text title;
  Text reason;
  Text arithmetic;  // May be empty.
  Text outcome;     // May be empty.
};

StepStory story_of(const Phrases& words, const Run& run, const Step& step);

StepStory jewell_story(const Phrases& words, const Step& step);
StepStory sweep_story(const Phrases& words, const Run& run, const Step& step);
StepStory pass_story(const Phrases& words, const Step& step);

// "delta = min{4 (gap of 3-4), (25-14)/2} = 4". An empty `stop_term` is left out.
Text delta_arithmetic(const Phrases& words, const TimesMoved& move, const Text& stop_term);
// "eps = min{2 (room on A), 1 (room on B)} = 1".
Text amount_arithmetic(const Phrases& words, const FlowSent& sent, std::string_view room_name);
// A sentence on each limit that the move reached, apart from the stop.
Text limits_reached(const Phrases& words, const TimesMoved& move);
bool reaches_the_stop(const TimesMoved& move);

struct DurationChanges {
  std::vector<ArcIndex> longer;
  std::vector<ArcIndex> shorter;
};

DurationChanges duration_changes(const TimesMoved& move, const State& before);

// "A gains 4" or "A and B each gain 4", from the verb's two forms.
Text they(const Phrases& words, const std::vector<ArcIndex>& arcs, const Text& one,
          const Text& many);

}  // namespace cpmtrace
