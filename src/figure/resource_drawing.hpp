// A Gantt chart above a stacked histogram of each resource, on one time axis.
#pragma once

#include "document/drawing/drawing.hpp"
#include "model/resources.hpp"

namespace cpmtrace::figure {

struct ResourceScene {
  Starts starts;
  Number horizon{};                // The time axis reaches at least this far.
  std::vector<Number> ceilings{};  // Likewise each resource's axis, so that steps share a scale.
  std::vector<std::size_t> marked{};
  Text mark_meaning{};
  std::optional<Number> moment{};  // A time to point at.
  // In place of the problem's own, if not empty.
  std::vector<std::optional<Number>> limits{};
};

// Where the time axis runs, whatever the scene.
int time_axis_left(const Problem& problem);
inline constexpr int kTimeAxisRight = 4300;

// Each bar is a part whose subject is its activity's arc.
Drawing draw_resources(const Project& project, const ResourceScene& scene);

}  // namespace cpmtrace::figure
