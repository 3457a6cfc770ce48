// From a written path to the arcs that it may mean.
//
// A path of events leaves parallel arcs open, and a path of activities leaves out the dummies. So
// it is read as hops, each with all the ways that it may stand for, and the judge chooses among
// them.
#pragma once

#include <functional>

#include "marking/cell_reader.hpp"
#include "trace/crossing.hpp"

namespace cpmtrace::checking {

struct Way {
  ArcIndex arc = 0;  // Or kReturnArc.
  Direction direction = Direction::along;
};

// From one event to the next. Parallel arcs give several ways.
struct Hop {
  NodeIndex from = 0;
  NodeIndex to = 0;
  std::vector<Way> ways;
};

struct Route {
  std::vector<Hop> hops;
  bool skips_links = false;  // Written as activities, without the dummies between them.
};

using WayTest = std::function<bool(const Way&)>;

// An arc that only carries a precedence, which people leave out of a path.
bool is_link(const Project& project, ArcIndex arc);

// The arcs that join two events, in either direction.
std::vector<Way> ways_between(const Network& network, NodeIndex from, NodeIndex to,
                              bool with_return_arc);

struct Routes {
  std::vector<Route> readings;  // The likeliest first.
  Text fault;                   // Why there is none.
};

// The readings of a path from `ends.source` to `ends.target`, or of a cycle if there are no ends.
// Among activities, those that cross only open ways are preferred.
Routes read_routes(const Project& project, const Sequence& path,
                   const std::optional<SearchBegan>& ends, const WayTest& is_open);

// The length of a path that runs forwards through the whole project; of the longest, if it is
// ambiguous. `arcs` receives its arcs.
std::optional<Time> path_length(const Project& project, const Sequence& path,
                                const std::vector<Time>& durations, std::vector<ArcIndex>& arcs);

}  // namespace cpmtrace::checking
