// Where everything in an activity-on-node figure stands. It is made once and serves all steps.
#pragma once

#include "document/drawing/drawing.hpp"
#include "model/links.hpp"

namespace cpmtrace::figure {

inline constexpr int kCellHeight = 135;
inline constexpr int kSubtitleHeight = 95;

struct NodeLayout {
  // All the links from one activity to another are one arrow.
  struct Arrow {
    std::size_t from = 0;
    std::size_t to = 0;
    std::vector<std::size_t> links;  // Positions in Links::all().
    std::vector<Polyline> pieces;    // Several where the figure is folded. The last has the head.
    std::vector<Lettering> labels;   // Types and lags, set on the line.
  };

  std::shared_ptr<const Links> links;
  std::vector<std::optional<Box>> boxes;  // By activity. An author's dummy has none.
  int side_cell = 0;                      // The width of each outer cell of a box.
  std::vector<Arrow> arrows;
  std::vector<Lettering> connectors;  // At a fold, each names the activity whose links go on.
  Box frame;
};

// The lines below an activity's id: its name, and its `not_before`.
std::vector<Text> subtitles_of(const Project& project, std::size_t activity);
// Its crash time and slope, or nothing.
Text crash_terms(const Project& project, std::size_t activity);

// Needs no Graphviz. The project must outlive the layout.
NodeLayout lay_out_nodes(const Project& project);

}  // namespace cpmtrace::figure
