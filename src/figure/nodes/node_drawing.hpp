#pragma once

#include "figure/nodes/node_layout.hpp"
#include "figure/nodes/node_scene.hpp"

namespace cpmtrace::figure {

// Each box is a part whose subject is the activity's arc. Its targets are the whole box, and then
// its six cells in order.
Drawing draw_nodes(const Project& project, const NodeLayout& layout, const NodeScene& scene);

}  // namespace cpmtrace::figure
