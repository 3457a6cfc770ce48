#pragma once

#include <map>
#include <string>
#include <vector>

#include "cpmtrace/network.hpp"
#include "cpmtrace/number.hpp"

namespace cpmtrace {

/// A flow from the first event to the last: a solution of the dual.
struct Flow {
  Number value;                 ///< Q, or q.
  std::vector<Number> on_arcs;  ///< x, by ArcIndex.
  /// Compares all members.
  bool operator==(const Flow&) const = default;
};

/// A point of the work curve F(T) or of the direct-cost curve.
struct CurvePoint {
  Number duration;  ///< T.
  Number value;     ///< The greatest work, or the least direct cost, at T.
  /// Compares all members.
  bool operator==(const CurvePoint&) const = default;
};

/// A schedule, with its proof if the method has one.
struct Solution {
  /// The project's duration. If a deadline is out of reach, the shortest duration.
  Number duration;
  /// The event times v, by NodeIndex.
  std::vector<Number> times;
  /// By ArcIndex: the activity's duration after crashing; on a location, its part.
  std::vector<Number> durations;

  /// The flow that proves a time-cost answer, or a divisible one longer than T0. Else empty.
  std::optional<Flow> flow;
  /// A path whose length at crash times, with every part 0, bounds the duration from below.
  /// Present wherever the duration equals that length; otherwise it may be empty.
  std::vector<ArcIndex> path;
  /// For a least total cost: further flows, which with `path` rule out all other durations.
  std::vector<Flow> other_bounds;

  /// The curve's ends and breakpoints, by rising duration. A work curve ends at its last
  /// breakpoint or at the optimum, whichever is later. Empty for a critical-path problem.
  std::vector<CurvePoint> curve;
  /// Whether `curve` is whole, or only the part that the method crossed.
  bool whole_curve = true;
  /// Divisible work: the slope of the work curve beyond its last point.
  Number last_slope;
  /// Divisible work: the time that each further unit of work adds, at first; 0 while float is left.
  Number marginal_time;

  /// Whether the proof is there and was checked. solve() sets this, whatever the solver said.
  bool proved_optimal = false;

  /// What else a method of general steps finds, under names of its own. Traces keep it.
  std::map<std::string, std::vector<Number>> results{};
  /// By activity, where resources decide when each starts. Else empty: each is at its early start.
  std::vector<Number> starts{};
  /// With `starts`: no schedule does better than this in what the method minimises.
  std::optional<Number> bound{};
  /// The resource that was levelled, if it was just one.
  std::string levelled{};

  /// Compares all members.
  bool operator==(const Solution&) const = default;
};

}  // namespace cpmtrace
