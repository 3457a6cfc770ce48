// A simulated student, who breaks ties at random and sometimes takes short steps. It is written
// from the methods' descriptions, and shares no code with the checker or the solvers.
#pragma once

#include <set>

#include "base/random.hpp"
#include "cpmtrace/event.hpp"

namespace cpmtrace::testing {

using Events = std::set<NodeIndex>;

struct Deed {
  bool sends = false;
  std::optional<ArcIndex> location;

  std::vector<NodeIndex> events;  // Of a path; a cycle lacks its closing event.
  std::vector<ArcIndex> arcs;     // Without the return arc.
  Number amount;
  Number room;
  std::vector<ArcIndex> closed_path;  // A path that the rules forbid, if one was found.

  Events set;
  Events least_set;    // What labelling reaches.
  Events forward_set;  // What it reaches without going against an arc.
  std::vector<std::pair<NodeIndex, NodeIndex>>
      labels;  // Each event, and where its label came from.
  Time delta;
  std::optional<Time> longest;
  bool stop_binds = false;
  std::vector<ArcIndex> crossing;
  std::vector<ArcIndex> shortened;
  std::vector<ArcIndex> lengthened;

  // Afterwards.
  std::vector<Time> times;
  std::vector<Time> durations;
  Number flow;
  Time objective;
};

struct Habits {
  bool takes_larger_sets = true;  // Any closed set, not just the one that labelling reaches.
  bool splits_steps = true;
  // After this many moves, W or the cost is out by 1 and stays so.
  std::optional<std::size_t> slips_after;
};

std::vector<Deed> work_through(const Project& project, const Run& run, const Habits& habits,
                               Random& random);

}  // namespace cpmtrace::testing
