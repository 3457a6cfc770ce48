#include "methods/critical_path/wrong_extremes.hpp"

#include <algorithm>

namespace cpmtrace {

std::vector<std::pair<Mistake, Number>> wrong_extremes(const ActivityTimes& times,
                                                       std::size_t activity, bool forward) {
  const auto offers = forward ? times.start_offers(activity) : times.finish_offers(activity);
  const auto [least, most] =
      std::minmax_element(offers.begin(), offers.end(),
                          [](const TimeOffer& a, const TimeOffer& b) { return a.time < b.time; });
  std::vector<std::pair<Mistake, Number>> wrong{
      {Mistake::max_min_swapped, (forward ? least : most)->time}};
  for (const TimeOffer& offer : offers) {
    const auto add = [&](Mistake mistake, Number value) {
      for (const TimeOffer& other : offers) {
        if (&other != &offer)
          value = forward ? std::max(value, other.time) : std::min(value, other.time);
      }
      wrong.emplace_back(mistake, std::move(value));
    };
    if (offer.link == nullptr) {
      if (forward) add(Mistake::lag_ignored, 0);
      continue;
    }
    const Link& link = *offer.link;
    if (link.is_plain()) continue;
    const auto misread = [&](LinkType type, const Number& lag) {
      const Link other{link.from, link.to, type, lag};
      return forward ? times.start_offered(other) : times.finish_offered(other);
    };
    add(Mistake::lag_ignored, misread(link.type, 0));
    add(Mistake::lag_ignored, misread(link.type, -link.lag));
    add(Mistake::link_type_confused, misread(LinkType::finish_start, link.lag));
    // The limit on one end is written down for the other.
    if (link.type == LinkType::start_finish)
      add(Mistake::link_type_confused,
          misread(forward ? LinkType::start_start : LinkType::finish_finish, link.lag));
  }
  return wrong;
}

}  // namespace cpmtrace
