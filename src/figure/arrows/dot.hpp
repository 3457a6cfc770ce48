// What we say to Graphviz, and what it answers.
#pragma once

#include <functional>

#include "figure/arrows/label_space.hpp"

namespace cpmtrace {

// Takes one or more graphs in DOT and gives the output of `dot -Tplain`, or nothing if Graphviz
// is absent or fails.
using LayoutEngine = std::function<std::optional<std::string>(const std::string& dot)>;

// Lays out all the projects' networks in one call of `engine`. The engine returned answers for
// them from memory, and passes any other graph on.
LayoutEngine laid_out_together(const std::vector<const Project*>& projects, LayoutEngine engine);

namespace figure {

// Where Graphviz has put things.
struct Skeleton {
  std::vector<Box> nodes;
  std::vector<Polyline> arcs;  // From centre to centre.
};

// Holds sizes and indices only. With no text in it, no name can be misread and no font matters.
std::string to_dot(const Network& network, const LabelSpace& room);

// Nothing unless the text places every node and arc.
std::optional<Skeleton> read_plain(std::string_view plain, const Network& network,
                                   const LabelSpace& room);

}  // namespace figure
}  // namespace cpmtrace
