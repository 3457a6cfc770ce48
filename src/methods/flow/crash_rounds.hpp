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
};

DurationChanges changes_between(const CrashStage& from, const CrashStage& to);

// "A -> C; B -> D".
Text path_list(const Phrases& words, const CriticalPaths& paths);

// " Then C is fully crashed.", or nothing.
Text why_it_ends(const Phrases& words, const CrashStage& start, const CrashRound& round);

// When to stop, if the goal is the least total cost. Else empty.
Text stopping_rule(const Problem& problem);

// Why a run to the least total cost stops where it does. The solution must have its curve.
Text why_no_further(const Problem& problem, const Solution& solution);

// The table, with each round in words. The first round is the start, and changes nothing.
Section rounds_section(const Phrases& words, const std::vector<CrashRound>& rounds,
                       const Text& ending);

}  // namespace cpmtrace
