// Crashing as the textbooks tell it: in rounds, by critical paths and activities, without flows.
#pragma once

#include "methods/flow/step_words.hpp"
#include "model/critical_paths.hpp"

namespace cpmtrace {

struct CrashStage {
  CrashStage(const Project& project, std::vector<Number> lengths);

  std::vector<Number> durations;
  std::vector<bool> is_critical;  // By ArcIndex.
  CriticalPaths paths;
  Number duration;
  Number cost;
};

// From one stage to the next.
struct CrashRound {
  DurationChanges changes;
  Number slope;
  CrashStage end;
  std::vector<NodeIndex> cut;  // The events on the start's side, if they are known.
};

DurationChanges changes_between(const CrashStage& from, const CrashStage& to);

// "A -> C; B -> D".
Text path_list(const Phrases& words, const CriticalPaths& paths);

// What is shortened and lengthened, and at what price.
Text why_this_round(const Phrases& words, const CrashStage& start, const CrashRound& round);

// " Then C is fully crashed.", or nothing.
Text why_it_ends(const Phrases& words, const CrashStage& start, const CrashRound& round);

// When to stop, if the goal is the least total cost. Else empty.
Text stopping_rule(const Problem& problem);

// Why a run to the least total cost stops where it does. The solution must have its curve.
Text why_no_further(const Problem& problem, const Solution& solution);

// In these, the first round is the start, and changes nothing.
Table rounds_table(const Phrases& words, const std::vector<CrashRound>& rounds);
Bullets rounds_in_words(const Phrases& words, const std::vector<CrashRound>& rounds);
// Both, under a heading.
Section rounds_section(const Phrases& words, const std::vector<CrashRound>& rounds,
                       const Text& ending);

}  // namespace cpmtrace
