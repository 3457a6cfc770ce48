// Each back end sets a document in one format.
#pragma once

#include <iosfwd>

#include "document/document.hpp"

namespace cpmtrace {

struct TextStyle {
  bool colour = false;
};

// At most 80 columns. Figures are left out.
std::string to_text(const Document& document, const TextStyle& style = {});
void write_text(std::ostream& output, const Document& document, const TextStyle& style = {});

std::string to_markdown(const Document& document);

struct LatexStyle {
  bool fragment = false;  // Only the body, for \input.
};

// An article, or Beamer frames if the document is laid out as slides.
std::string to_latex(const Document& document, const LatexStyle& style = {});

}  // namespace cpmtrace
