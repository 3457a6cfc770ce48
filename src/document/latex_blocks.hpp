// What pages and slides set alike.
#pragma once

#include "document/document.hpp"

namespace cpmtrace {

// With line ends in place of some spaces: TeX's input buffer is finite, and a person may want to
// edit the file.
std::string folded(std::string latex);

// A paragraph, a formula, a list or pseudocode. Any other block gives nothing.
std::string latex_words(const Block& block);

// About how many lines a block other than a figure takes. The width is that of latex_table.hpp.
std::size_t lines_of(const Block& block, std::size_t line_width);

// Whether it ends in a colon, and so should stay with the next block.
bool leads_on(const Block& block);

// Defines \cpmscaled{FACTOR}{WIDTH}{HEIGHT}{BOX}: the box at that scale, or smaller if it must be.
std::string_view latex_scaling_macro();

}  // namespace cpmtrace
