// How much room a network's nodes and labels get. It is judged from the problem alone, so one
// layout serves every step of every method; a value that turns out longer is set smaller.
#pragma once

#include "cpmtrace/project.hpp"
#include "document/drawing/geometry.hpp"

namespace cpmtrace::figure {

struct ArcSpace {
  Size caption;          // The name and the duration.
  bool stacked = false;  // Whether the name has a line of its own.
  Size note;             // The flow, or whatever else a figure says of the arc.
};

struct LabelSpace {
  std::vector<Size> nodes;
  std::vector<ArcSpace> arcs;
  Size label;              // Beside a node; empty if the problem's method labels none.
  Size next_time;          // Likewise.
  bool downwards = false;  // Whether the network runs down the page, not across it.
};

// The ways worth trying: across the page, and then down it if across may prove too wide.
std::vector<LabelSpace> label_spaces_for(const Project& project);

// The size in per cent, up to 100, at which a network fits a page of A4.
int size_on_a_page(Size network);
// From this size on, its small lettering is at least 6 pt.
inline constexpr int kLegibleSize = 67;

// The name to write on an arc: nothing where it only repeats the arc's two events.
std::string shown_name(const Project& project, ArcIndex arc);

}  // namespace cpmtrace::figure
