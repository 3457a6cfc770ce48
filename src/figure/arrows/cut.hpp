// Finds a smooth line that parts one set of nodes from the rest.
#pragma once

#include "document/drawing/geometry.hpp"

namespace cpmtrace::figure {

// A node, with the labels that the line should keep clear of.
struct CutNode {
  std::vector<Box> boxes;
  bool inside = false;
};

struct CutArc {
  Polyline line;
  std::vector<Box> labels;
  bool tail_inside = false;
  bool head_inside = false;
};

struct Cut {
  std::vector<Polyline> region;  // Closed outlines of the inside, by the even-odd rule.
  std::vector<Polyline> border;  // Those parts of them that do not run along the frame.
  // By arc: where the border crosses it, if its ends lie on different sides.
  std::vector<std::optional<Point>> crossings;
};

Cut trace_cut(const Box& frame, const std::vector<CutNode>& nodes, const std::vector<CutArc>& arcs);

}  // namespace cpmtrace::figure
