// Whether other schedules are as good as a given optimal one.
//
// By complementary slackness, one optimal flow describes every optimal schedule of the same
// duration: it sets a least span on each arc, and on some a greatest. A span can change unless a
// chain of arcs that stand at such bounds ties its two events together.
#pragma once

#include <optional>

#include "cpmtrace/network.hpp"
#include "cpmtrace/time.hpp"

namespace cpmtrace {

struct SpanBounds {
  Time least;
  std::optional<Time> greatest;
};

class AlternativeOptima {
 public:
  // `bounds` is by ArcIndex.
  AlternativeOptima(const Network& network, const std::vector<SpanBounds>& bounds,
                    const std::vector<Time>& times);

  bool can_grow(const Arc& arc) const { return !drags(arc.head, arc.tail); }
  bool can_shrink(const Arc& arc) const { return !drags(arc.tail, arc.head); }

 private:
  // Whether `other` must be put off whenever `event` is.
  bool drags(NodeIndex event, NodeIndex other) const;

  std::size_t node_count_;
  std::vector<Arc> ties_;  // Each tail drags its head.
};

}  // namespace cpmtrace
