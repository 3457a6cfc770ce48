// Each back end sets a drawing in one format.
#pragma once

#include "document/drawing/drawing.hpp"

namespace cpmtrace {

// Stands alone as a file. It has no ids and no style sheet, so a page may hold any number inline.
// Nodes and arcs are groups with data-node or data-arc, and colours have classes such as
// `fill-cut` and `stroke-path`.
std::string to_svg(const Drawing& drawing);

// A bare tikzpicture at natural size, with 10 pt lettering. It needs only the tikz package.
std::string to_tikz(const Drawing& drawing);

// A whole LaTeX document whose one page is the size of the figure.
std::string to_latex_page(const Drawing& drawing);

// The size that to_svg() asks for, in CSS pixels.
figure::Size pixel_size(const Drawing& drawing);

}  // namespace cpmtrace
