// Confirms the exact part of an answer, its mean and its variance, with no code of the solver's.
#include "methods/kinds/certificate.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "methods/pert/pert.hpp"
#include "model/links.hpp"
#include "model/schedule.hpp"

namespace cpmtrace::pert {
namespace {

Number variance_of(const Activity& activity) {
  if (activity.estimates.size() != 3) return activity.variance.value_or(0);
  const Number range = activity.estimates[2] - activity.estimates[0];
  return range * range / 36;
}

Project project_at_means(Problem problem) {
  for (Activity& activity : problem.activities) {
    const auto& times = activity.estimates;
    if (times.size() == 3)
      activity.duration = activity.delay + (times[0] + 4 * times[1] + times[2]) / 6;
    activity.crash_duration.reset();
  }
  return Project(std::move(problem));
}

void raise_to(std::optional<Number>& greatest, const std::optional<Number>& reached,
              const Number& more = 0) {
  if (reached && (!greatest || *reached + more > *greatest)) greatest = *reached + more;
}

std::optional<Number> greatest_variance_by_arcs(const Schedule& schedule) {
  const Project& project = schedule.project();
  const Network& network = project.network();
  std::vector<std::optional<Number>> greatest(network.node_count());
  greatest.front() = 0;
  for (NodeIndex node = 0; node < greatest.size(); ++node) {
    for (const ArcIndex arc : network.arcs_into(node)) {
      if (schedule.early_finish(arc) != schedule.early(node)) continue;
      raise_to(greatest[node], greatest[network.arc(arc).tail],
               project.is_dummy(arc) ? 0 : variance_of(project.problem().activities[arc]));
    }
  }
  return greatest.back();
}

// Over the chains of links without a gap. An activity counts where a chain crosses it.
std::optional<Number> greatest_variance_by_links(const Schedule& schedule, const Links& links) {
  const auto& activities = schedule.project().problem().activities;
  std::vector<std::optional<Number>> at_start(activities.size());
  std::vector<std::optional<Number>> at_finish(activities.size());
  std::optional<Number> greatest;
  for (const std::size_t k : links.order()) {
    if (schedule.early_start(k) == activities[k].not_before) at_start[k] = 0;
    for (const Link& link : links.into(k)) {
      const Number offset = link.offset(schedule.duration(link.from), schedule.duration(k));
      if (schedule.early_start(link.from) + offset != schedule.early_start(k)) continue;
      raise_to((enters_finish(link.type) ? at_finish : at_start)[k],
               (leaves_start(link.type) ? at_start : at_finish)[link.from]);
    }
    const std::optional<Number> entered_at_finish = at_finish[k];
    raise_to(at_finish[k], at_start[k], variance_of(activities[k]));
    raise_to(at_start[k], entered_at_finish, variance_of(activities[k]));
    if (schedule.early_finish(k) == schedule.duration()) raise_to(greatest, at_finish[k]);
  }
  return greatest;
}

}  // namespace

Certified certify(const Project& project, const Run& /*run*/, const Solution& solution) {
  const Project at_means = project_at_means(project.problem());
  if (auto fault = certificate_fault(at_means, solution)) return {std::move(fault)};
  const Schedule schedule(at_means, solution.durations);
  const Links* links = lagged_links(at_means);
  const Number variance = (links != nullptr ? greatest_variance_by_links(schedule, *links)
                                            : greatest_variance_by_arcs(schedule))
                              .value_or(0);
  const auto claimed = solution.results.find("variance");
  if (claimed == solution.results.end() || claimed->second != std::vector{variance})
    return {fmt::format("the greatest variance of a critical path is {}", variance)};
  return {std::nullopt, true};
}

}  // namespace cpmtrace::pert
