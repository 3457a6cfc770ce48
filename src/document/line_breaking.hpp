#pragma once

#include "document/text.hpp"

namespace cpmtrace {

struct TerminalLine {
  std::string text;  // With escape codes for strong spans, if they were asked for.
  std::size_t width = 0;
};

// Breaks at spaces, keeping a short formula whole, and inside a word only if it is wider than a
// line. There is always at least one line.
std::vector<TerminalLine> break_lines(const Text& text, std::size_t width, bool embolden);

}  // namespace cpmtrace
