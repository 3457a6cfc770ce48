#include "model/activity_times.hpp"

#include <algorithm>

namespace cpmtrace {

ActivityTimes::ActivityTimes(const Project& project)
    : early_start(project.problem().activities.size()),
      early_finish(early_start),
      late_start(early_start),
      late_finish(early_start),
      project_(project),
      links_(links_of(project)),
      order_(links_->order()) {
  std::erase_if(order_, [&](std::size_t k) { return is_only_a_link(project, k); });
}

ActivityTimes::ActivityTimes(const Schedule& schedule) : ActivityTimes(schedule.project()) {
  duration = schedule.duration();
  for (const std::size_t k : order_) {
    early_start[k] = schedule.early_start(k);
    early_finish[k] = schedule.early_finish(k);
    late_start[k] = schedule.late_start(k);
    late_finish[k] = schedule.late_finish(k);
  }
}

Number ActivityTimes::start_offered(const Link& link) const {
  const Number held = (leaves_start(link.type) ? early_start : early_finish)[link.from] + link.lag;
  return enters_finish(link.type) ? held - project_.normal_time(link.to) : held;
}

Number ActivityTimes::finish_offered(const Link& link) const {
  const Number held = (enters_finish(link.type) ? late_finish : late_start)[link.to] - link.lag;
  return leaves_start(link.type) ? held + project_.normal_time(link.from) : held;
}

std::vector<TimeOffer> ActivityTimes::start_offers(std::size_t activity) const {
  std::vector<TimeOffer> offers;
  bool is_held = false;
  for (const Link& link : links_->into(activity)) {
    offers.push_back({&link, start_offered(link)});
    is_held = is_held || offers.back().time.sign() >= 0;
  }
  const Number& not_before = project_.problem().activities[activity].not_before;
  if (!is_held || not_before.sign() > 0) offers.push_back({nullptr, not_before});
  return offers;
}

std::vector<TimeOffer> ActivityTimes::finish_offers(std::size_t activity) const {
  std::vector<TimeOffer> offers;
  bool is_held = false;
  for (const std::size_t position : links_->out_of(activity)) {
    const Link& link = (*links_)[position];
    offers.push_back({&link, finish_offered(link)});
    is_held = is_held || offers.back().time <= duration;
  }
  if (!is_held) offers.push_back({nullptr, duration});
  return offers;
}

Number ActivityTimes::ruled_early_start(std::size_t activity) const {
  Number time = project_.problem().activities[activity].not_before;
  for (const Link& link : links_->into(activity)) time = std::max(time, start_offered(link));
  return time;
}

Number ActivityTimes::ruled_late_finish(std::size_t activity) const {
  Number time = duration;
  for (const std::size_t link : links_->out_of(activity))
    time = std::min(time, finish_offered((*links_)[link]));
  return time;
}

Number ActivityTimes::ruled_duration() const {
  return *std::max_element(early_finish.begin(), early_finish.end());
}

Number ActivityTimes::ruled_free_float(std::size_t activity) const {
  Number room = duration - early_finish[activity];
  for (const std::size_t position : links_->out_of(activity)) {
    const Link& link = (*links_)[position];
    room = std::min(room, early_start[link.to] - start_offered(link));
  }
  return room;
}

}  // namespace cpmtrace
