#pragma once

#include "document/document.hpp"
#include "trace/replay.hpp"

namespace cpmtrace {

// Draws the figures for one project's narration. This one draws none, which suits plain text.
class Illustrator {
 public:
  virtual ~Illustrator() = default;

  // The problem as given. It shows nothing of the solution.
  virtual std::optional<Figure> network() { return std::nullopt; }
  // The state before a run's first step.
  virtual std::optional<Figure> start(const Run& /*run*/, const State& /*state*/) {
    return std::nullopt;
  }
  // The step's labels with its path or cut, on the network.
  virtual std::optional<Figure> step(const Run& /*run*/, const Step& /*step*/) {
    return std::nullopt;
  }
  // Where the run stands on the curve after a step.
  virtual std::optional<Figure> progress(const Recording& /*recording*/, const Step& /*step*/) {
    return std::nullopt;
  }
  // The network at the optimum.
  virtual std::optional<Figure> optimum(const Solution& /*solution*/) { return std::nullopt; }
  // The curve, with the way that each run takes to the optimum.
  virtual std::optional<Figure> curve(const std::vector<const Recording*>& /*recordings*/) {
    return std::nullopt;
  }
  virtual std::optional<Figure> gantt(const Solution& /*solution*/) { return std::nullopt; }
};

}  // namespace cpmtrace
