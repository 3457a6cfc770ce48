#pragma once

#include "document/drawing/drawing.hpp"

namespace cpmtrace::figure {

// The usual sample of a line: it runs from the origin to the right.
inline constexpr int kSampleWidth = 220;
inline Polyline sample_line() { return {{0, 0}, {kSampleWidth, 0}}; }

class Legend {
 public:
  // The sample is centred on y = 0. An entry without a meaning is left out.
  void add(Shapes sample, Text meaning);
  void add_text(const Text& sample, Text meaning, Ink ink = Ink::text);

  // Sets the entries in rows below the drawing's frame, and enlarges the frame to hold them. Its
  // width does not depend on the entries, so a figure keeps its scale from step to step.
  void append_to(Drawing& drawing) const;

 private:
  std::vector<LegendEntry> entries_;
};

// Takes the legends off a series of drawings and gives them all one frame, so that what they have
// in common stands in one place. The result explains them all, with each meaning once; it is
// nothing if they had no legends.
std::optional<Drawing> share_legend(const std::vector<Drawing*>& drawings, int width);

}  // namespace cpmtrace::figure
