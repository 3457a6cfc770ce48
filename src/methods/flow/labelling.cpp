#include "methods/flow/labelling.hpp"

#include <algorithm>

#include "trace/crossing.hpp"

namespace cpmtrace {

Labelling::Labelling(const Network& network, const SearchBegan& search, const LabelRules& rules)
    : network_(network), search_(search), position_(network.node_count()) {
  scan(search.source, rules);
  for (std::size_t next = 0; next < labels_.size() && !reached_target(); ++next) {
    scan(labels_[next].node, rules);
  }
}

void Labelling::scan(NodeIndex node, const LabelRules& rules) {
  const auto try_arc = [&](ArcIndex arc) {
    const Arc ends = ends_of(network_, arc);
    const NodeIndex other = ends.tail == node ? ends.head : ends.tail;
    if (has_label(other) || reached_target()) return;
    if (auto crossing = rules(arc, ends.tail == node ? Direction::along : Direction::against)) {
      labels_.push_back({other, std::move(*crossing)});
      position_[other] = labels_.size();
    }
  };
  const auto leaving = network_.arcs_from(node);
  const auto entering = network_.arcs_into(node);
  for (std::size_t out = 0, in = 0; out < leaving.size() || in < entering.size();) {
    const bool leaves_first =
        in == entering.size() || (out < leaving.size() && leaving[out] < entering[in]);
    try_arc(leaves_first ? leaving[out++] : entering[in++]);
  }
  if (search_.location && (node == network_.first() || node == network_.last())) {
    try_arc(kReturnArc);
  }
}

void Labelling::report_to(const Reporter& reporter) const {
  reporter.report(search_);
  for (const Labelled& label : labels_) reporter.report(label);
}

std::vector<NodeIndex> Labelling::labelled_set() const {
  std::vector<NodeIndex> nodes;
  for (NodeIndex node = 0; node < position_.size(); ++node) {
    if (has_label(node)) nodes.push_back(node);
  }
  return nodes;
}

std::vector<Crossing> Labelling::path() const {
  std::vector<Crossing> crossings;
  for (NodeIndex node = search_.target; node != search_.source;
       node = origin(network_, crossings.back())) {
    crossings.push_back(labels_[position_[node] - 1].via);
  }
  std::reverse(crossings.begin(), crossings.end());
  return crossings;
}

std::optional<Number> least_room(const std::vector<Crossing>& path) {
  std::optional<Number> least;
  for (const Crossing& crossing : path) {
    const std::optional<Number>& room = crossing.room;
    if (room && (!least || *room < *least)) least = room;
  }
  return least;
}

TimesMoved plan_move(MoveStep step, const Labelling& cut, std::vector<Candidate> candidates) {
  const auto least =
      std::min_element(candidates.begin(), candidates.end(),
                       [](const Candidate& a, const Candidate& b) { return a.value < b.value; });
  TimesMoved move{.step = step,
                  .labelled = cut.labelled_set(),
                  .binding = static_cast<std::size_t>(least - candidates.begin()),
                  .delta = least->value};
  move.candidates = std::move(candidates);
  return move;
}

}  // namespace cpmtrace
