// One round of the greedy rule.
//
// The cheapest set of activities that meets every critical path is a least cut of the critical
// arcs, with each slope as a capacity and no limit on an arc that cannot be shortened.
//
// Invariant: the flow runs on critical arcs only. A greatest flow's paths cross a least cut once
// each, so they stay critical when it is shortened. The flow can thus be kept from round to round,
// and the price never falls.
#pragma once

#include <optional>
#include <vector>

#include "cpmtrace/project.hpp"
#include "model/curve.hpp"

namespace cpmtrace::greedy {

struct Choice {
  std::vector<ArcIndex> arcs;  // In file order.
  Number slope;
};

class Crasher {
 public:
  Crasher(const Project& project, std::vector<Number> durations);

  // Nothing if a critical path is fully crashed. Of equal sets it gives the one nearest the start.
  std::optional<Choice> cheapest_set();
  // Until one of them is fully crashed, or a path that has none of them turns critical.
  Number longest_step(const Choice& choice) const;
  // `choice` must be a cheapest set, and `by` at most its longest step.
  void shorten(const Choice& choice, const Number& by);

  const std::vector<Number>& durations() const { return durations_; }
  const Number& duration() const { return early_.back(); }
  const Number& cost() const { return cost_; }
  bool is_critical(ArcIndex arc) const { return is_critical_[arc]; }
  bool can_shrink(ArcIndex arc) const { return durations_[arc] > project_->crash_time(arc); }

  // A critical path that has none of these arcs. Empty if they meet every one.
  std::vector<ArcIndex> path_avoiding(const std::vector<ArcIndex>& arcs) const;

 private:
  void retime();

  const Project* project_;
  std::vector<Number> durations_;
  std::vector<Number> early_;
  std::vector<bool> is_critical_;
  std::vector<Number> flow_;
  Number cost_;
};

// Where the problem's goal lies on a whole curve. Nothing if that is as short as can be.
std::optional<Number> stop_on(const Problem& problem, const Curve& curve);

// The answer that ends at these durations. It has no flow, so it claims no optimum.
Solution answer_at(const Project& project, std::vector<Number> durations, Curve curve,
                   bool is_whole);

}  // namespace cpmtrace::greedy
