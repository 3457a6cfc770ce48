// Turns precedences into arrows. Fewest dummies is NP-hard, so both drawings are heuristics; both
// keep the precedences exactly.
#pragma once

#include "cpmtrace/network.hpp"

namespace cpmtrace {

// For each activity, the positions of its predecessors: sorted, without repeats, acyclic.
using Predecessors = std::vector<std::vector<std::size_t>>;

// The activities' arcs and then the dummies. Nodes are in no particular order.
struct ArrowDiagram {
  std::size_t node_count = 0;
  std::vector<Arc> arcs;
};

inline constexpr std::size_t kMostActivitiesDrawnCompactly = 512;

// Uses the fewest events and picks dummies greedily. `order` lists the activities topologically.
ArrowDiagram draw_compactly(const Predecessors& predecessors,
                            const std::vector<std::size_t>& order);

// Shares only those events that one look at the lists shows to be equal, in near-linear time.
ArrowDiagram draw_quickly(const Predecessors& predecessors);

// Adds events and dummies until no two arrows join the same two events, and in a small network
// takes out every dummy that is not needed. The first `activities` arcs are the activities.
void make_strict(ArrowDiagram& diagram, std::size_t activities);

}  // namespace cpmtrace
