#include "methods/flow/rules/possible_flows.hpp"

#include <algorithm>

#include "base/work_meter.hpp"
#include "trace/crossing.hpp"

namespace cpmtrace::checking {

void Range::narrow(const Range& other) {
  low = std::max(low, other.low);
  high = lesser(high, other.high);
}

PossibleFlows::PossibleFlows(const Network& network)
    : network_(&network),
      ranges_(network.arc_count() + 1, Range::only(0)),
      example_(ranges_.size()) {}

bool PossibleFlows::is_known() const {
  return std::all_of(ranges_.begin(), ranges_.end(), [](const Range& r) { return r.is_single(); });
}

Capacity PossibleFlows::room(ArcIndex arc, bool upwards) const {
  const Range& range = (*this)[arc];
  if (!upwards) return example(arc) - range.low;
  return range.high ? Capacity(*range.high - example(arc)) : std::nullopt;
}

std::vector<ArcIndex> PossibleFlows::arcs_at(NodeIndex node) const {
  std::vector<ArcIndex> arcs(network_->arcs_from(node).begin(), network_->arcs_from(node).end());
  arcs.insert(arcs.end(), network_->arcs_into(node).begin(), network_->arcs_into(node).end());
  if (node == network_->first() || node == network_->last()) arcs.push_back(kReturnArc);
  return arcs;
}

// Changes the example on one arc by sending flow round a shortest cycle. Returns how much.
Capacity PossibleFlows::push(ArcIndex arc, bool upwards, Capacity most) {
  spend_work(ranges_.size());
  const Arc ends = ends_of(*network_, arc);
  const NodeIndex source = upwards ? ends.head : ends.tail;
  const NodeIndex target = upwards ? ends.tail : ends.head;
  std::vector<ArcIndex> via(network_->node_count(), arc);
  std::vector<NodeIndex> queue{source};
  for (std::size_t next = 0; next < queue.size() && via[target] == arc; ++next) {
    for (const ArcIndex other : arcs_at(queue[next])) {
      const auto [tail, head] = ends_of(*network_, other);
      const NodeIndex far = tail == queue[next] ? head : tail;
      if (other == arc || far == source || via[far] != arc) continue;
      if (const Capacity free = room(other, far == head); free && *free <= 0) continue;
      via[far] = other;
      queue.push_back(far);
    }
  }
  if (via[target] == arc) return 0;
  std::vector<std::pair<ArcIndex, bool>> cycle{{arc, upwards}};
  for (NodeIndex node = target; node != source;) {
    const auto [tail, head] = ends_of(*network_, via[node]);
    cycle.emplace_back(via[node], node == head);
    most = lesser(most, room(via[node], node == head));
    node = node == head ? tail : head;
  }
  if (!most) return most;
  for (const auto& [member, along] : cycle) example_[slot(member)] += along ? *most : -*most;
  return most;
}

// By Minty's lemma, an arc that no cycle can mend proves that no flow fits.
bool PossibleFlows::fit() {
  spend_work(ranges_.size());
  bool fits = true;
  for (std::size_t k = 0; k < ranges_.size(); ++k) {
    const ArcIndex arc = k + 1 == ranges_.size() ? kReturnArc : k;
    const Range& range = ranges_[k];
    if (!range.holds(range.low)) return false;
    while (!range.holds(example_[k])) {
      const bool upwards = example_[k] < range.low;
      const Number distance =
          upwards ? range.low - example_[k] : example_[k] - range.high.value_or(0);
      if (push(arc, upwards, distance) == 0) {
        fits = false;
        break;
      }
    }
  }
  return fits;
}

void PossibleFlows::deduce() {
  for (bool learnt = !is_known(); std::exchange(learnt, false);) {
    for (NodeIndex node = 0; node < network_->node_count(); ++node) {
      std::vector<ArcIndex> open = arcs_at(node);
      std::erase_if(open, [this](ArcIndex arc) { return (*this)[arc].is_single(); });
      if (open.size() != 1) continue;
      (*this)[open[0]] = Range::only(example(open[0]));
      learnt = true;
    }
  }
}

void PossibleFlows::settle() {
  std::transform(example_.begin(), example_.end(), ranges_.begin(), Range::only);
}

Capacity PossibleFlows::push_value(bool upwards) {
  while (true) {
    Capacity sent = push(kReturnArc, upwards, std::nullopt);
    if (!sent) return sent;
    if (*sent == 0) return example(kReturnArc);
  }
}

}  // namespace cpmtrace::checking
