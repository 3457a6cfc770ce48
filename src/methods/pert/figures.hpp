#pragma once

#include "document/drawing/drawing.hpp"
#include "figure/scene.hpp"
#include "methods/pert/findings.hpp"

namespace cpmtrace::pert {

// The area under a normal curve between two dates. Where one is absent, it is open on that side.
struct Shading {
  std::optional<Number> from;
  std::optional<Number> to;
};

// The duration must not be certain.
Drawing draw_normal(const Project& project, const Normal& duration, const Shading& shading);

// The histogram and the cumulative curve, each beside PERT's normal one.
Drawing draw_simulation(const Project& project, const Normal& duration,
                        const Simulation& simulation);

// The network with the estimates as they were given, and none of the means.
figure::Scene estimates_scene(const Project& project);

}  // namespace cpmtrace::pert
