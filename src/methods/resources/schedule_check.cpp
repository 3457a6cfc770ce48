#include "methods/resources/schedule_check.hpp"

#include <algorithm>
#include <utility>

#include "base/format.hpp"
#include "model/presentation.hpp"
#include "model/schedule.hpp"

namespace cpmtrace {
namespace {

std::optional<Breach> link_breach(const Project& project, const Starts& starts, const Link& link) {
  const auto& first = starts[link.from];
  const auto& second = starts[link.to];
  if (!first || !second) return std::nullopt;
  const Activity& from = project.problem().activities[link.from];
  const Activity& to = project.problem().activities[link.to];
  const bool by_start = leaves_start(link.type);
  const bool by_finish = enters_finish(link.type);
  const Number cause = by_start ? *first : *first + from.duration;
  const Number effect = by_finish ? *second + to.duration : *second;
  if (effect >= cause + link.lag) return std::nullopt;
  return Breach{
      Breach::Sort::link, link.to,
      fmt::format("{} {} at {}, but its predecessor {} {} at {}{}", to.id,
                  by_finish ? "finishes" : "starts",
                  by_finish ? effect : shown_start(project, effect), from.id,
                  by_start ? "starts" : "finishes", by_start ? shown_start(project, cause) : cause,
                  link.lag == 0 ? "" : fmt::format(", and the lag is {}", link.lag))};
}

// An overload that lasts is one breach, told where it begins.
void add_overloads(const Project& project, const Starts& starts, std::size_t resource,
                   const Number& limit, std::vector<Breach>& breaches) {
  constexpr std::size_t kMostTold = 6;
  constexpr std::size_t kMostNamed = 12;
  const Problem& problem = project.problem();
  const Usage usage(problem, resource, starts);
  std::optional<Number> last_end;
  std::size_t told = 0;
  for (const auto& [from, to, use] : usage.stretches()) {
    if (use <= limit || std::exchange(last_end, to) == from) continue;
    if (++told > kMostTold) return;
    std::vector<std::string> ids;
    const std::vector<std::size_t> users = users_at(problem, resource, starts, from);
    for (std::size_t k = 0; k < std::min(users.size(), kMostNamed); ++k)
      ids.push_back(problem.activities[users[k]].id);
    if (users.size() > ids.size()) ids.push_back(fmt::format("{} more", users.size() - ids.size()));
    breaches.push_back({Breach::Sort::overload, users.back(),
                        fmt::format("from {} to {}, {} need {} of {}, and the limit is {}",
                                    shown_start(project, from), to, join_in_words(ids), use,
                                    problem.resources[resource].name, limit)});
  }
}

}  // namespace

std::vector<Breach> breaches_of(const Project& project, const Starts& starts, const Limits& limits,
                                const std::optional<Number>& horizon) {
  std::vector<Breach> breaches;
  for (std::size_t k = 0; k < starts.size(); ++k) {
    const Activity& activity = project.problem().activities[k];
    const auto& start = starts[k];
    if (start && *start < activity.not_before) {
      breaches.push_back(
          {Breach::Sort::too_early, k,
           fmt::format("{} starts at {}, but it may not start before {}", activity.id,
                       shown_start(project, *start), shown_start(project, activity.not_before))});
    }
    if (start && horizon && *start + activity.duration > *horizon) {
      breaches.push_back({Breach::Sort::too_late, k,
                          fmt::format("{} finishes at {}, but the project must end by {}",
                                      activity.id, *start + activity.duration, *horizon)});
    }
  }
  const auto links = links_of(project);
  for (const Link& link : links->all()) {
    if (auto breach = link_breach(project, starts, link)) breaches.push_back(std::move(*breach));
  }
  for (std::size_t resource = 0; resource < limits.size(); ++resource) {
    if (const auto& limit = limits[resource])
      add_overloads(project, starts, resource, *limit, breaches);
  }
  return breaches;
}

std::optional<std::string> schedule_fault(const Project& project, const Solution& solution,
                                          const Limits& limits,
                                          const std::optional<Number>& horizon) {
  if (solution.starts.size() != project.problem().activities.size())
    return "it does not give each activity a start";
  if (solution.durations != normal_times(project)) return "it changes an activity's duration";
  const Starts starts = all_placed(solution.starts);
  if (const auto breaches = breaches_of(project, starts, limits, horizon); !breaches.empty())
    return breaches.front().words;
  if (const Number end = end_of(project.problem(), starts); end != solution.duration)
    return fmt::format("its duration is {}, but its last finish is {}", solution.duration, end);
  return std::nullopt;
}

Number unlimited_duration(const Project& project) {
  return earliest_times(project.network(), normal_times(project)).back();
}

Number levelling_horizon(const Project& project) {
  return std::max(unlimited_duration(project), project.problem().deadline.value_or(0));
}

Number duration_by_work(const Project& project, std::size_t resource) {
  const Number limit = project.problem().resources[resource].limit.value_or(0);
  if (limit == 0) return 0;
  return rounded_up(total_work(project.problem(), resource) / limit, time_grain(project));
}

Number duration_bound(const Project& project) {
  Number bound = unlimited_duration(project);
  for (std::size_t resource = 0; resource < project.problem().resources.size(); ++resource)
    bound = std::max(bound, duration_by_work(project, resource));
  return bound;
}

Number peak_bound(const Project& project, std::size_t resource, const Number& horizon) {
  const Problem& problem = project.problem();
  std::vector<Number> demands = demands_for(problem, resource);
  for (std::size_t k = 0; k < demands.size(); ++k) {
    if (problem.activities[k].duration == 0) demands[k] = 0;
  }
  if (horizon == 0) return 0;
  return std::max(rounded_up(total_work(problem, resource) / horizon, common_measure(demands)),
                  *std::max_element(demands.begin(), demands.end()));
}

}  // namespace cpmtrace
