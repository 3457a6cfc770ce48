// The labelling procedure that all the flow methods share. They differ only in their rules.
//
// Tie-break: labelling is breadth-first. An event's arcs are tried in file order, whichever way
// they point, with the return arc last. It stops as soon as the target has a label.
#pragma once

#include <functional>

#include "methods/reporter.hpp"
#include "trace/crossing.hpp"

namespace cpmtrace {

// Tells whether an arc passes a label in a direction, and by which rule.
using LabelRules = std::function<std::optional<Crossing>(ArcIndex, Direction)>;

class Labelling {
 public:
  // The rules are also asked about kReturnArc if the search names a location.
  Labelling(const Network& network, const SearchBegan& search, const LabelRules& rules);

  void report_to(const Reporter& reporter) const;

  bool has_label(NodeIndex node) const { return node == search_.source || position_[node] > 0; }
  bool reached_target() const { return has_label(search_.target); }
  bool is_left_by(const Arc& arc) const { return has_label(arc.tail) && !has_label(arc.head); }
  bool is_entered_by(const Arc& arc) const { return !has_label(arc.tail) && has_label(arc.head); }
  std::vector<NodeIndex> labelled_set() const;
  // From the source to the target, which must have been reached.
  std::vector<Crossing> path() const;

 private:
  void scan(NodeIndex node, const LabelRules& rules);

  const Network& network_;
  SearchBegan search_;
  std::vector<Labelled> labels_;
  std::vector<std::size_t> position_;  // In labels_, counted from 1.
};

// The least room on a path, or nothing if all of it is unlimited.
std::optional<Number> least_room(const std::vector<Crossing>& path);

// A move of one side of the cut by the least of the candidates. What changed is left to fill in.
TimesMoved plan_move(MoveStep step, const Labelling& cut, std::vector<Candidate> candidates);

}  // namespace cpmtrace
