// Fulkerson's time-cost sweep: shorten the project in the cheapest way, from its normal duration.
//
// Notation: an arc has a crash time d, a normal time D and a cost c for each unit saved. Its
// duration is min(D, span), where span = v_j - v_i. x is a flow of value q, and y = max(0, c - x).
//
// Invariant: an arc with span > D has x = 0; with span = D, x <= c; with d < span < D, x = c; with
// span = d, x >= c. So the schedule is the cheapest for its duration, and q is a lower bound on the
// price of the next unit saved.
//
// Steps: label by rule(). A path with limited room is augment()ed. Without a path, compress() the
// cut. A path with unlimited room is fully crashed and ends the sweep.
#pragma once

#include "methods/flow/labelling.hpp"

namespace cpmtrace {

struct SweepArc {
  Number d;
  Time D;
  Number c;
};

class Sweep;

// How far the duration may still fall at the present q, before the goal is passed; nothing if
// the goal sets no limit. The sweep stops once this is 0 or less.
using StopRule = std::function<std::optional<Time>(const Sweep&)>;

// The quantity that the trace follows, from the extra cost of crashing so far.
using Objective = std::function<Time(const Time& extra_cost)>;

class Sweep {
 public:
  // A state on the curve, and the flow value at which the sweep came down to it.
  struct Point {
    Time duration;
    Time objective;
    Number q;
  };

  Sweep(const Network& network, std::vector<SweepArc> arcs, Objective objective,
        Reporter& reporter);

  // Goes on until the rule says stop or a path is fully crashed.
  void run(const StopRule& distance_to_stop);
  void run_to_the_shortest_duration();

  const std::vector<Time>& times() const { return v_; }
  // The event times, once they are free of M.
  std::vector<Number> plain_times() const;
  const Time& duration() const { return v_.back(); }
  Time duration(ArcIndex arc) const { return std::min(arcs_[arc].D, span(arc)); }
  const Time& objective() const { return points_.back().objective; }
  const Number& q() const { return q_; }
  Flow flow() const { return {q_, x_}; }
  const std::vector<Point>& points() const { return points_; }
  // Empty unless one ended the sweep.
  const std::vector<ArcIndex>& crashed_path() const { return crashed_path_; }

 private:
  Time span(ArcIndex arc) const { return v_[network_.arc(arc).head] - v_[network_.arc(arc).tail]; }
  Number y(ArcIndex arc) const { return std::max<Number>(0, arcs_[arc].c - x_[arc]); }
  std::optional<Crossing> rule(ArcIndex arc, Direction direction) const;
  bool find_crashed_path();
  void augment(std::vector<Crossing> path);
  std::vector<Candidate> candidates_for_delta(const Labelling& cut) const;
  void compress(const Labelling& cut, const std::optional<Time>& distance_to_stop);

  const Network& network_;
  std::vector<SweepArc> arcs_;
  Objective objective_;
  Reporter& reporter_;
  std::vector<Time> v_;
  std::vector<Number> x_;
  Number q_;
  Time extra_cost_;
  std::vector<Point> points_;
  std::vector<ArcIndex> crashed_path_;
};

}  // namespace cpmtrace
