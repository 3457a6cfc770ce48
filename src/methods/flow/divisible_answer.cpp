#include "methods/flow/divisible_answer.hpp"

#include <algorithm>

#include "model/schedule.hpp"

namespace cpmtrace {

Solution divisible_answer(const Project& project, std::vector<Number> times, Flow flow) {
  const Network& network = project.network();
  Solution solution{.duration = times.back(), .durations = normal_times(project)};
  if (earliest_times(network, solution.durations).back() == solution.duration) {
    solution.path = longest_path(network, solution.durations);
  } else {
    solution.flow = std::move(flow);
  }
  Number left = work_of(project);
  for (ArcIndex arc = 0; arc < network.arc_count(); ++arc) {
    if (!project.is_location(arc)) continue;
    const auto [tail, head] = network.arc(arc);
    solution.durations[arc] = std::min(left, times[head] - times[tail]);
    left -= solution.durations[arc];
  }
  solution.times = std::move(times);
  return solution;
}

}  // namespace cpmtrace
