// An optimal schedule with its flow, which can be put at any duration and walked along the curve.
//
// This is the line between the methods, which think in exact numbers and in the project's own
// arcs, and the machinery, which works on a scaled and reduced network.
#pragma once

#include <memory>

#include "cpmtrace/solver.hpp"

namespace cpmtrace::tuned {

enum class Heading { shorter, longer };

struct Optimum {
  std::vector<Number> times;
  Flow flow;
};

class Walker {
 public:
  virtual ~Walker() = default;

  // The least duration, and the least at which nothing that costs is crashed.
  virtual Number shortest() const = 0;
  virtual Number relaxed() const = 0;
  // A duration beyond every breakpoint, at which more than U fits.
  virtual Number horizon() const = 0;

  // The three durations above lie on a grid, whose step divides all of the project's times.
  virtual Number next_on_grid(const Number& duration) const = 0;

  // Finds an optimum from nothing, at a duration on the grid. That must lie between shortest() and
  // horizon(), or for crashing relaxed().
  virtual void start_at(const Number& duration) = 0;
  // Crashing: finds the longest duration at which saving time costs `slope` or more for each unit,
  // with a flow of that value. Gives the segment below it, as find_segment() does, at that flow.
  virtual Number start_at_slope(const Number& slope) = 0;
  virtual Number duration() const = 0;
  virtual std::vector<Number> times() const = 0;

  // Changes the flow until the duration can move, and tells how far it can at that flow: at most to
  // shortest() or horizon(), where it gives 0.
  virtual Number find_segment(Heading heading) = 0;
  // The flow's value, which is the slope of the segment found.
  virtual Number slope() const = 0;
  // The optimum at some distance along the segment found, or at 0 the present one.
  virtual Optimum optimum_after(const Number& distance) const = 0;
  // Moves to the far end of the segment found.
  virtual void cross_segment() = 0;

  // Crashing: tells the length and the slope of each stretch from relaxed() to shortest(), for as
  // long as `goes_on` agrees. The walker must then be started again.
  using OnStretch = std::function<bool(const Number& length, const Number& slope)>;
  virtual void descend(const OnStretch& goes_on) = 0;
};

// Counts a run's searches for SolverOptions::on_progress.
class StepCounter {
 public:
  explicit StepCounter(const SolverOptions& options) : options_(options) {}
  void count() {
    if (options_.on_progress) options_.on_progress(++steps_);
  }

 private:
  const SolverOptions& options_;
  std::size_t steps_ = 0;
};

// With `big_m`, a location is Kobayashi's crashable activity of that length. Without, it has a
// lower bound of 1 on its flow, which is the same as an infinite M.
std::unique_ptr<Walker> make_walker(const Project& project, StepCounter& steps,
                                    const std::optional<Number>& big_m = std::nullopt);

}  // namespace cpmtrace::tuned
