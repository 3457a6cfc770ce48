#include "methods/resources/jobs.hpp"

#include <algorithm>

#include "model/links.hpp"

namespace cpmtrace {

Limits limits_of(const Problem& problem) {
  Limits limits;
  for (const Problem::Resource& resource : problem.resources) limits.push_back(resource.limit);
  return limits;
}

Number common_measure(const std::vector<Number>& values) {
  Number measure;
  for (const Number& value : values) {
    Number other = value.sign() < 0 ? -value : value;
    std::swap(measure, other);
    while (other != 0) {
      measure -= (measure / other).floor() * other;
      std::swap(measure, other);
    }
  }
  return measure;
}

Number time_grain(const Project& project) {
  std::vector<Number> times;
  for (const Activity& activity : project.problem().activities)
    times.insert(times.end(), {activity.duration, activity.not_before});
  if (const Links* links = lagged_links(project)) {
    for (const Link& link : links->all()) times.push_back(link.lag);
  }
  const Number grain = common_measure(times);
  return grain == 0 ? 1 : grain;
}

Number rounded_up(const Number& value, const Number& grain) {
  return grain == 0 ? value : -(-value / grain).floor() * grain;
}

WholeProject::WholeProject(const Project& project, const Limits& limits)
    : grain_(time_grain(project)) {
  const Problem& problem = project.problem();
  const std::size_t count = problem.activities.size();
  Number span = 1;  // No schedule that is made here is longer.
  for (const Activity& activity : problem.activities) {
    span += jobs_.durations.emplace_back(activity.duration / grain_);
    span += jobs_.releases.emplace_back(activity.not_before / grain_);
  }
  jobs_.after.resize(count);
  const auto links = links_of(project);
  for (const Link& link : links->all()) {
    const Number offset =
        link.offset(problem.activities[link.from].duration, problem.activities[link.to].duration) /
        grain_;
    jobs_.after[link.from].push_back({link.to, offset});
    if (!link.is_plain()) span += std::max(offset, -offset);
  }

  std::vector<std::vector<Number>> columns;
  Number widest = 1;
  for (std::size_t resource = 0; resource < limits.size(); ++resource) {
    std::vector<Number> demands = demands_for(problem, resource);
    for (std::size_t k = 0; k < count; ++k) {
      if (jobs_.durations[k] == 0) demands[k] = 0;
    }
    const Number unit = common_measure(demands);
    const auto& limit = limits[resource];
    if (!limit || unit == 0) continue;
    Number sum;
    for (Number& demand : demands) sum += demand /= unit;
    widest = std::max(widest, sum);
    jobs_.limits.push_back(std::min((*limit / unit).floor(), sum));
    resources_.push_back(resource);
    columns.push_back(std::move(demands));
  }
  for (std::size_t k = 0; k < count; ++k) {
    for (const auto& column : columns) jobs_.demands.push_back(column[k]);
  }
  fits_machine_ = span * widest < INT64_MAX / 512;
}

Jobs<std::int64_t> WholeProject::narrowed() const {
  const auto all = [](const std::vector<Number>& wide) {
    std::vector<std::int64_t> values(wide.size());
    std::transform(wide.begin(), wide.end(), values.begin(), narrow<std::int64_t>);
    return values;
  };
  Jobs<std::int64_t> jobs{
      all(jobs_.durations), all(jobs_.releases), all(jobs_.limits), all(jobs_.demands), {}};
  for (const auto& ties : jobs_.after) {
    auto& narrow_ties = jobs.after.emplace_back();
    for (const auto& [job, offset] : ties)
      narrow_ties.push_back({job, narrow<std::int64_t>(offset)});
  }
  return jobs;
}

}  // namespace cpmtrace
