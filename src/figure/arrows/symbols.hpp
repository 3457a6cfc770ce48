// How nodes, arcs and cuts look, in a network and in its legend alike.
#pragma once

#include "document/drawing/drawing.hpp"
#include "figure/scene.hpp"

namespace cpmtrace::figure {

enum class ArcKind { activity, dummy, location, return_arc };

// How many values a node holds below its name.
enum class Compartments { none, one, two };

inline constexpr Pen kCutPen{Ink::cut, 17, 55};
inline constexpr int kBandWidth = 104;

Shapes arc_symbol(const Polyline& line, ArcKind kind, Scene::Weight weight);
// The band under an arc, and the pointer on top of it.
Shapes band_symbol(const Polyline& line);
Shapes pointer_symbol(const Polyline& line, Scene::Band band);
Shapes node_symbol(const Box& box, const Text& name, const Scene::Node& node,
                   Compartments compartments);
// Where the cut crosses an arc.
Plate crossing_symbol(Point at, bool leaves);

Text strong(const Text& text);

}  // namespace cpmtrace::figure
