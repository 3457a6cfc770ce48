// Rearranges told sections for a layout. Nothing here knows what the sections say.
#pragma once

#include "document/document.hpp"

namespace cpmtrace {

// For paper and slides, where a legend under every step would take the room of the figure. The
// steps' figures get one frame, and their one legend stands before the first step.
void share_one_legend(Document& document);

// For a handout: the first figure of each step, small and with its title, after their legend.
// Nothing if the steps have no figures.
std::vector<Block> strip_of(std::vector<Section> steps);

// Moves a section's figure before its table, so that on paper the two stand side by side.
Section with_figure_beside_table(Section section);

}  // namespace cpmtrace
