#include "model/link_timing.hpp"

#include <algorithm>

namespace cpmtrace {

Number link_slack(const Schedule& schedule, const Link& link) {
  return schedule.early_start(link.to) - schedule.early_start(link.from) -
         link.offset(schedule.duration(link.from), schedule.duration(link.to));
}

bool is_critical_link(const Schedule& schedule, const Link& link) {
  return schedule.is_critical(link.to) && link_slack(schedule, link).sign() == 0;
}

std::vector<Link> links_along(const Links& links, const std::vector<ArcIndex>& activities,
                              const std::vector<Number>& durations) {
  std::vector<Link> along;
  for (std::size_t k = 1; k < activities.size(); ++k) {
    const auto offset = [&](const Link& link) {
      return link.offset(durations[link.from], durations[link.to]);
    };
    const Link* strongest = nullptr;
    for (const Link& link : links.into(activities[k])) {
      if (link.from != activities[k - 1]) continue;
      if (strongest == nullptr || offset(link) > offset(*strongest)) strongest = &link;
    }
    along.push_back(strongest != nullptr ? *strongest
                                         : Link{activities[k - 1], activities[k], {}, {}});
  }
  return along;
}

// In topological order, a critical path avoids an activity only by a link that jumps over it, by
// starting after it or by ending before it.
std::vector<ReverseCritical> reverse_critical(const Schedule& schedule) {
  const Links* links = lagged_links(schedule.project());
  if (links == nullptr || links->are_fixed_arcs()) return {};
  const auto& activities = schedule.project().problem().activities;
  const auto& order = links->order();
  std::vector<std::size_t> place(order.size());
  std::size_t reach = 0;
  for (std::size_t k = 0; k < order.size(); ++k) {
    place[order[k]] = k;
    const bool starts_a_path = schedule.early_start(order[k]) == activities[order[k]].not_before;
    if (starts_a_path && schedule.is_critical(order[k])) reach = k;
  }

  std::vector<ReverseCritical> found;
  for (const std::size_t k : order) {
    if (!schedule.is_critical(k)) continue;
    const bool ends_a_path = schedule.early_finish(k) == schedule.duration();
    bool always =
        reach <= place[k] && !ends_a_path && schedule.early_start(k) != activities[k].not_before;
    if (ends_a_path) reach = order.size();
    const Link* entering = nullptr;
    const Link* leaving = nullptr;
    const auto note = [&always](const Link& link, bool is_reverse, const Link*& first) {
      always = always && is_reverse;
      if (is_reverse && first == nullptr) first = &link;
    };
    for (const Link& link : links->into(k)) {
      if (is_critical_link(schedule, link)) note(link, enters_finish(link.type), entering);
    }
    for (const std::size_t position : links->out_of(k)) {
      const Link& link = (*links)[position];
      if (!is_critical_link(schedule, link)) continue;
      note(link, leaves_start(link.type), leaving);
      reach = std::max(reach, place[link.to]);
    }
    if (entering != nullptr && leaving != nullptr)
      found.push_back({k, *entering, *leaving, always});
  }
  std::sort(found.begin(), found.end(), [](const ReverseCritical& a, const ReverseCritical& b) {
    return a.activity < b.activity;
  });
  return found;
}

}  // namespace cpmtrace
