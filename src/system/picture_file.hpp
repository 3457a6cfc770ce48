#pragma once

#include "document/drawing/drawing.hpp"

namespace cpmtrace {

// The bytes of a figure for Word or PowerPoint. Each is made by librsvg's `rsvg-convert` or by the
// user's LaTeX, whichever is installed. They throw InputError, saying what to install.

// On white, at 300 dots an inch.
std::string to_png(const Drawing& drawing);
// One page the size of the figure.
std::string to_pdf(const Drawing& drawing);

}  // namespace cpmtrace
