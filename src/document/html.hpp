#pragma once

#include <functional>

#include "document/document.hpp"

namespace cpmtrace {

// One file that works offline. It has the step player if the document has steps.
std::string to_html(const Document& document);

struct HtmlFragmentStyle {
  // Makes each figure an <img> with the address that this gives, for hosts that strip inline SVG.
  std::function<std::string(const Drawing&)> figure_address;
};

// The sections alone, legible with no style sheet and no script. Inside an element of the class
// `cpm-document`, the style sheets in assets/ style it, and mountPlayer() plays it (load
// assets/pane.js, presentation.js and player.js, in that order).
std::string to_html_fragment(const Document& document, const HtmlFragmentStyle& style = {});

std::string html_text(const Text& text);

}  // namespace cpmtrace
