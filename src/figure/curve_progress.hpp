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

  // `legend` is such as "the steps taken". General steps count where they change durations.
  CurveProgress(const Project& project, const Recording& recording, std::string legend,
                bool goes_up = false);

  Ink ink() const { return is_set_apart ? Ink::path : Ink::cut; }
  // Runs differ in its shape as well as in colour.
  Shape marker(Point at) const;

  std::string name;
  bool climbs;        // Whether the duration grows.
  bool is_set_apart;  // Whether it has the second look, of two.
  std::vector<Stop> stops;
  // A stop is numbered only if the reader is shown its step.
  std::string step_word = "step";
  std::size_t first_shown = 0;
  std::size_t last_shown = SIZE_MAX;
};

}  // namespace cpmtrace::figure
