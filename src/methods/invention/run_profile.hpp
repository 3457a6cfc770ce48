// What a problem teaches and how much work it is, read from the textbook solver's run.
#pragma once

#include <map>

#include "methods/invention/request.hpp"

namespace cpmtrace {

struct Workload {
  int events = 0;
  int arcs = 0;
  int iterations = 0;         // Steps that change the project's duration.
  int pauses = 0;             // Iterations of crashing that only go on with the one before.
  int steps = 0;              // All the steps of the key.
  int critical_paths = 0;     // Counted for the critical path method only.
  bool out_of_reach = false;  // Whether the deadline is.
  bool operator==(const Workload&) const = default;
};

// How near a run comes to a feature. The grades of absence give a search a slope to follow.
struct Nearness {
  static constexpr int kOnEveryRoute = 0;
  static constexpr int kInTheKey = 1;
  static constexpr int kAbsent = 5;

  int grade = kAbsent;

  bool is_certain() const { return grade == kOnEveryRoute; }
  bool is_shown() const { return grade <= kInTheKey; }
  void reach(int other) { grade = other < grade ? other : grade; }
};

struct RunProfile {
  Workload workload;
  std::map<Feature, Nearness> features;
  int widest_step = 0;  // The most durations that one iteration changes.
  int blemishes = 0;    // Things that would make it a poor exercise for this method.
  Solution solution;

  Nearness& operator[](Feature feature) { return features[feature]; }
  Nearness operator[](Feature feature) const {
    const auto found = features.find(feature);
    return found == features.end() ? Nearness() : found->second;
  }
};

// Runs the method, with `observer` listening, and notes what is the same for every method.
void profile_run(const Project& project, const Run& run, EventSink& observer, RunProfile& profile);

}  // namespace cpmtrace
