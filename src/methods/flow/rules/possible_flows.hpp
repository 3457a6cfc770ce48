// What is known of a flow that a student may or may not have written down: a range for each arc.
// Written paths keep the ranges to single values; work that omits them leaves the ranges wide.
#pragma once

#include "cpmtrace/event.hpp"

namespace cpmtrace::checking {

// Absent where there is no limit.
using Capacity = std::optional<Number>;

inline Capacity lesser(const Capacity& a, const Capacity& b) {
  return !a || (b && *b < *a) ? b : a;
}

struct Range {
  Number low;
  Capacity high;

  static Range only(const Number& value) { return {value, value}; }
  bool is_single() const { return high == low; }
  bool holds(const Number& value) const { return value >= low && (!high || value <= *high); }
  void narrow(const Range& other);
  bool operator==(const Range&) const = default;
};

// The flow value is the flow on kReturnArc, so that every flow is a circulation.
class PossibleFlows {
 public:
  // Just the flow of 0.
  explicit PossibleFlows(const Network& network);

  Range& operator[](ArcIndex arc) { return ranges_[slot(arc)]; }
  const Range& operator[](ArcIndex arc) const { return ranges_[slot(arc)]; }
  // One circulation, which lies within the ranges after fit() has succeeded.
  const Number& example(ArcIndex arc) const { return example_[slot(arc)]; }
  // The flow on the arc if it is known, else the example's.
  const Number& likely(ArcIndex arc) const {
    return (*this)[arc].is_single() ? (*this)[arc].low : example(arc);
  }
  bool is_known() const;

  // Whether any flow lies within the ranges. It mends the example as far as it can.
  bool fit();
  // Narrows the ranges that conservation leaves no choice about. Call it after fit().
  void deduce();
  // Takes the example as the flow.
  void settle();
  // Moves the example to the greatest or least flow value, which it returns.
  Capacity push_value(bool upwards);

  bool operator==(const PossibleFlows& other) const { return ranges_ == other.ranges_; }

 private:
  std::size_t slot(ArcIndex arc) const { return arc == kReturnArc ? ranges_.size() - 1 : arc; }
  Capacity room(ArcIndex arc, bool upwards) const;
  std::vector<ArcIndex> arcs_at(NodeIndex node) const;
  Capacity push(ArcIndex arc, bool upwards, Capacity most);

  const Network* network_;
  std::vector<Range> ranges_;
  std::vector<Number> example_;
};

}  // namespace cpmtrace::checking
