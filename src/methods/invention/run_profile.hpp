// What a problem teaches and how much work it is, read from the textbook solver's run.
#pragma once

#include "exercise/request.hpp"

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
  std::array<Nearness, kFeatures.size()> features;
  int widest_step = 0;  // The most durations that one iteration changes.
  Solution solution;

  Nearness& operator[](Feature feature) { return features[static_cast<std::size_t>(feature)]; }
  const Nearness& operator[](Feature feature) const {
    return features[static_cast<std::size_t>(feature)];
  }
};

// Ties take longest to find, so a search that does not care can leave them out. Throws InputError
// if a numeric M is too small.
RunProfile profile_of(const Project& project, const Run& run, bool with_ties = true);

}  // namespace cpmtrace
