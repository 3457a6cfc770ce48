// Measures text without a font at hand, and makes it fit.
#pragma once

#include "document/drawing/drawing.hpp"

namespace cpmtrace::figure {

inline constexpr int kTextSize = 100;
inline constexpr int kSmallSize = 90;
inline constexpr int kLineHeight = 110;

// At least the width in Helvetica, Arial and Computer Modern.
int text_width(const Text& text, int size);

// Centred on the origin. Text wider than `room` is set smaller, and if that is not enough, a change
// loses its old value, and a name or a long number its middle.
Lettering fitted(Text text, int size, int room, Ink ink = Ink::text);

// Moves lettering so that its left end, middle or right end is at a point.
Lettering placed(Lettering lettering, Point at, Lettering::Align align = Lettering::Align::centre);

// For a figure that will be shown small: sets its lettering up to a quarter larger, wherever that
// touches nothing new.
void enlarge_lettering(Drawing& drawing);

}  // namespace cpmtrace::figure
