#include "methods/flow/alternative_optima.hpp"

namespace cpmtrace {

AlternativeOptima::AlternativeOptima(const Network& network, const std::vector<SpanBounds>& bounds,
                                     const std::vector<Time>& times)
    : node_count_(network.node_count()),
      ties_{{network.first(), network.last()}, {network.last(), network.first()}} {
  for (ArcIndex arc = 0; arc < network.arc_count(); ++arc) {
    const auto [tail, head] = network.arc(arc);
    const Time span = times[head] - times[tail];
    if (span == bounds[arc].least) ties_.push_back({tail, head});
    if (span == bounds[arc].greatest) ties_.push_back({head, tail});
  }
}

bool AlternativeOptima::drags(NodeIndex event, NodeIndex other) const {
  std::vector<char> dragged(node_count_);
  dragged[event] = 1;
  for (bool grew = true; grew && dragged[other] == 0;) {
    grew = false;
    for (const Arc& tie : ties_) {
      if (dragged[tie.tail] == 0 || dragged[tie.head] != 0) continue;
      dragged[tie.head] = 1;
      grew = true;
    }
  }
  return dragged[other] != 0;
}

}  // namespace cpmtrace
