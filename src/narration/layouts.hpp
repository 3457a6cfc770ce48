// Rearranges figures for a layout. Nothing here knows what they show.
#pragma once

#include "narration/options.hpp"

namespace cpmtrace {

// Gives a finished document its layout. On pages and slides a legend under every step would take
// the room of the figure, so the steps' figures get one frame, and one legend before the first.
void lay_out_figures(Document& document, const NarrationOptions& options);

// The figures small, after their one legend.
std::vector<Block> strip_of(std::vector<Figure> figures);

}  // namespace cpmtrace
