// Text for HTML and SVG.
#pragma once

#include "document/text.hpp"

namespace cpmtrace {

// Safe between tags and in a quoted attribute. Characters that XML forbids are left out.
std::string escape_markup(std::string_view text);

// A span's escaped characters, with signs in Unicode and variables between the two given tags.
std::string span_markup(const Span& span, std::string_view open_variable,
                        std::string_view close_variable);

}  // namespace cpmtrace
