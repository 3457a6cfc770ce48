#pragma once

#include "document/drawing/drawing.hpp"
#include "figure/arrows/layout.hpp"
#include "figure/scene.hpp"

namespace cpmtrace::figure {

// With its legend and description. The scene and the layout must be of this project.
Drawing draw_network(const Project& project, const NetworkLayout& layout, const Scene& scene);

}  // namespace cpmtrace::figure
