// Where everything in a network figure stands. It is made once and serves all steps.
#pragma once

#include "figure/arrows/dot.hpp"

namespace cpmtrace::figure {

// The place kept for one label. No slot overlaps another or a node.
struct Slot {
  Box box;
  Point owner;           // The point on an arc or node that shorter text moves towards.
  bool crossed = false;  // Whether a line runs through it.

  // Where text of this size stands: as near its owner as it can.
  Box place(Size size) const;
};

struct NetworkLayout {
  struct Node {
    Box box;
    Slot label;
    Slot next_time;
  };
  struct Route {
    Polyline line;  // From centre to centre.
    Slot caption;
    bool stacked = false;
    Slot note;
  };

  std::vector<Node> nodes;
  std::vector<Route> arcs;
  std::optional<Route> return_arc;  // For divisible work.
  Box frame;                        // Holds all but a return arc that runs below it.
};

// Nothing if the engine gives no layout.
std::optional<NetworkLayout> lay_out(const Project& project, const LayoutEngine& engine,
                                     bool may_run_down = true);

}  // namespace cpmtrace::figure
