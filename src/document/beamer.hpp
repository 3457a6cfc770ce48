#pragma once

#include "document/document.hpp"

namespace cpmtrace {

// Frames for \input. Each step has one, on which its prompt comes before it, and the steps of two
// runs share theirs. Other sections take as many frames as they need.
std::string beamer_frames(const Document& document);

// The same with a preamble and a title frame, in 16:9.
std::string beamer_document(const Document& document);

}  // namespace cpmtrace
