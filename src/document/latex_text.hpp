#pragma once

#include "document/text.hpp"

namespace cpmtrace {

// A line of narration as LaTeX. It needs no package, and users' text stays text.
std::string latex_text(const Text& text);

// Whether LaTeX that we wrote has letters for which pdflatex can only show a code number.
bool needs_lualatex(std::string_view latex);

// Chooses fonts for pdflatex, lualatex or xelatex, whichever reads it. For a preamble.
std::string_view latex_font_setup();

}  // namespace cpmtrace
