#pragma once

#include "cpmtrace/event.hpp"

namespace cpmtrace {

enum class Direction { along, against };

// Whether the arc is crossed from its tail to its head.
inline bool goes_along(const Crossing& crossing) {
  return crossing.rule == Rule::along_tight || crossing.rule == Rule::along_return ||
         crossing.rule == Rule::along_crashed || crossing.rule == Rule::along_normal;
}

// The ends of an arc, which may be the return arc.
inline Arc ends_of(const Network& network, ArcIndex arc) {
  return arc == kReturnArc ? Arc{network.last(), network.first()} : network.arc(arc);
}

inline NodeIndex origin(const Network& network, const Crossing& crossing) {
  const Arc ends = ends_of(network, crossing.arc);
  return goes_along(crossing) ? ends.tail : ends.head;
}

inline NodeIndex destination(const Network& network, const Crossing& crossing) {
  const Arc ends = ends_of(network, crossing.arc);
  return goes_along(crossing) ? ends.head : ends.tail;
}

}  // namespace cpmtrace
