#pragma once

#include <string>

#include "cpmtrace/error.hpp"

namespace cpmtrace {

struct LatexMissing : InputError {
  using InputError::InputError;
};

// The bytes of the PDF that the user's LaTeX makes of a whole document, without shell escape.
// pdflatex is used unless the text needs lualatex. Throws InputError, saying what to install.
std::string typeset_pdf(const std::string& latex);

}  // namespace cpmtrace
