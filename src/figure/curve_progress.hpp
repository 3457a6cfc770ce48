// The points through which a run passes on its way to the optimum.
#pragma once

#include "document/drawing/drawing.hpp"
#include "trace/replay.hpp"

namespace cpmtrace::figure {

struct CurveProgress {
  struct Stop {
    std::size_t step = 0;  // The step that arrives here; 0 for the start.
    Time duration;
    Time value;  // The work or the direct cost.
  };

  explicit CurveProgress(const Recording& recording);

  std::string_view name() const;
  Ink ink() const { return method == Method::jewell ? Ink::path : Ink::cut; }
  // Runs differ in its shape as well as in colour.
  Shape marker(Point at) const;

  Method method;
  std::vector<Stop> stops;
};

}  // namespace cpmtrace::figure
