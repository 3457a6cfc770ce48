#pragma once

#include "figure/arrows/dot.hpp"

namespace cpmtrace::figure {

// Textbooks draw arcs straight. This replaces each of Graphviz's curves by a straight line, or else
// by one even bow, where that keeps clear of nodes and other arcs and adds no crossing. Arcs
// keep `spacing` per cent of the usual distance.
void straighten(const Network& network, const LabelSpace& room, int spacing, Skeleton& skeleton);

// From the last node round the outside of `frame` to the first.
Polyline return_route(const Skeleton& skeleton, const Box& frame, bool downwards);

}  // namespace cpmtrace::figure
