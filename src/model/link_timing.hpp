// What a schedule says of the links.
#pragma once

#include "model/links.hpp"
#include "model/schedule.hpp"

namespace cpmtrace {

// How much later the predecessor could be before the link would move the successor's early start.
Number link_slack(const Schedule& schedule, const Link& link);

// Whether the link lies on a critical path.
bool is_critical_link(const Schedule& schedule, const Link& link);

// The links from each activity of a path to the next; of two on one pair, the stronger.
std::vector<Link> links_along(const Links& links, const std::vector<ArcIndex>& activities,
                              const std::vector<Number>& durations);

// A critical path enters such an activity at its finish and leaves it at its start. So shortening
// it lengthens the project.
struct ReverseCritical {
  std::size_t activity = 0;
  Link entering;
  Link leaving;
  // Whether every critical path does so, so that lengthening it shortens the project.
  bool on_every_path = false;
};

// In file order.
std::vector<ReverseCritical> reverse_critical(const Schedule& schedule);

}  // namespace cpmtrace
