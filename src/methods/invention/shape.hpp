// Random arrow networks that draw cleanly.
#pragma once

#include "base/random.hpp"
#include "cpmtrace/network.hpp"

namespace cpmtrace::exercise {

inline bool is_same(const Arc& a, const Arc& b) { return a.tail == b.tail && a.head == b.head; }

inline bool is_before(const Arc& a, const Arc& b) {
  return a.tail != b.tail ? a.tail < b.tail : a.head < b.head;
}

// Sorted arcs, each from a lower to a higher event.
using Shape = std::vector<Arc>;

// Whether the shape is planar, compact and free of parallel arcs, of crowded events and of events
// through which every path runs. A wide bridge cannot be had without some more depth.
bool is_clean(const Shape& shape, std::size_t events, bool has_wide_bridge);

// A step reverses an arc's trend only if its cut crosses the arc the wrong way. For that, one arc
// must lead round its tail and another round its head.
struct Bridge {
  Shape spine;  // The arc itself, and then the arcs just before and after it.
  Shape bypasses;
};

// The spine has `width` arcs on each side, which is 1 or 2. There must be 2 + 2 * width events.
Bridge random_bridge(std::size_t events, std::size_t width, Random& random);

// A shape that has the `given` arcs. It may miss the number of arcs, and may not be clean.
Shape random_shape(Shape given, std::size_t events, std::size_t arcs, Random& random);

Arc random_arc(std::size_t events, Random& random);

// Whether an arc would be a needed dummy: it orders two activities that nothing else orders.
bool suits_a_dummy(const Shape& shape, std::size_t position);

}  // namespace cpmtrace::exercise
