#include "model/presentation.hpp"

#include <algorithm>

#include "model/links.hpp"
#include "model/longest_paths.hpp"

namespace cpmtrace {

bool in_nodes(const Project& project) {
  const Diagram diagram = project.problem().diagram;
  if (diagram != Diagram::automatic) return diagram == Diagram::nodes;
  const Links* links = lagged_links(project);
  return links != nullptr && !links->are_fixed_arcs();
}

bool has_lags(const Project& project) {
  if (lagged_links(project) != nullptr) return true;
  const auto& activities = project.problem().activities;
  return std::any_of(activities.begin(), activities.end(),
                     [](const Activity& activity) { return activity.not_before.sign() != 0; });
}

bool has_durations(const Project& project) {
  const auto& activities = project.problem().activities;
  return std::any_of(activities.begin(), activities.end(), [](const Activity& activity) {
    return activity.divisible || activity.duration.sign() != 0;
  });
}

std::size_t paths_wanted(const Problem& problem) {
  const Number most = std::min<Number>(problem.paths.value_or(0), kMostPathsListed);
  return static_cast<std::size_t>(most.to_int64().value_or(0));
}

}  // namespace cpmtrace
