#pragma once

#include "figure/arrows/dot.hpp"
#include "figure/illustrator.hpp"

namespace cpmtrace {

// Draws every figure. The network is laid out once, when it is first needed. Figures that are too
// large (see limits.hpp) or that `engine` cannot lay out are left out, and `on_notice` hears of it
// once. The project must outlive the illustrator.
//
// To draw a state that no run has reached, see lay_out(), sketch_scene() and draw_network().
std::unique_ptr<Illustrator> make_illustrator(const Project& project, LayoutEngine engine,
                                              std::function<void(const std::string&)> on_notice);

// A notice, if the project has too many activities for any figure but its curve.
std::optional<std::string> why_not_drawn(const Project& project);

}  // namespace cpmtrace
