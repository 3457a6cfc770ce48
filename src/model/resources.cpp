#include "model/resources.hpp"

#include <algorithm>
#include <map>

#include "base/format.hpp"
#include "base/suggest.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "model/schedule.hpp"

namespace cpmtrace {
namespace {

constexpr std::size_t kMostResources = 100;

std::optional<std::size_t> find_resource(const Problem& problem, const std::string& name) {
  for (std::size_t k = 0; k < problem.resources.size(); ++k) {
    if (problem.resources[k].name == name) return k;
  }
  return std::nullopt;
}

std::string resource_meant(const Problem& problem, const std::string& name) {
  std::vector<std::string> names;
  for (const Problem::Resource& resource : problem.resources) names.push_back(resource.name);
  if (names.empty()) return "list it under 'resources:', as in resources: {workers: 9}";
  return suggestion(name, {names.begin(), names.end()}, "use " + join_in_words(names, "or"));
}

void validate_demands(const Problem& problem, Activity& activity) {
  const auto refuse_demand = [&](const std::string& fault) {
    throw InputError(problem.source, activity.line,
                     fmt::format("activity '{}' {}", activity.id, fault));
  };
  std::vector<bool> is_named(activity.demands.empty() ? 0 : problem.resources.size());
  std::size_t position = 0;
  for (auto& [name, amount] : activity.demands) {
    if (name.empty() && activity.demands.size() != problem.resources.size()) {
      refuse_demand(fmt::format("has {} demand{} for {} resource{}; {}", activity.demands.size(),
                                activity.demands.size() == 1 ? "" : "s", problem.resources.size(),
                                problem.resources.size() == 1 ? "" : "s",
                                problem.resources.empty()
                                    ? resource_meant(problem, name)
                                    : "give one for each, or name them, as in demand: {NAME: 3}"));
    }
    if (name.empty()) name = problem.resources[position].name;
    ++position;
    const auto resource = find_resource(problem, name);
    if (!resource) {
      refuse_demand(fmt::format("needs the unknown resource {}; {}", in_quotes(name),
                                resource_meant(problem, name)));
      continue;
    }
    if (is_named[*resource])
      refuse_demand(fmt::format("has two demands for {}; keep one", in_quotes(name)));
    is_named[*resource] = true;
    if (amount.sign() < 0) {
      refuse_demand(
          fmt::format("has a negative demand for {} ({}); use 0 or more", in_quotes(name), amount));
    }
    if (const auto& limit = problem.resources[*resource].limit; limit && amount > *limit) {
      refuse_demand(fmt::format(
          "needs {} of {}, above the limit of {}, so it can never run; raise the limit or lower "
          "the demand",
          amount, in_quotes(name), *limit));
    }
  }
}

}  // namespace

void validate_resources(Problem& problem) {
  const auto refuse_resources = [&](const std::string& fault) {
    throw InputError(problem.source, 0, fault);
  };
  if (problem.resources.size() > kMostResources) {
    refuse_resources(fmt::format("there are {} resources, over the limit of {}; leave some out",
                                 problem.resources.size(), kMostResources));
  }
  for (std::size_t k = 0; k < problem.resources.size(); ++k) {
    const auto& [name, limit] = problem.resources[k];
    if (name.empty()) refuse_resources("a resource has no name; give it one, such as workers");
    if (find_resource(problem, name) != k)
      refuse_resources(fmt::format("the resource {} is repeated; keep one", in_quotes(name)));
    if (limit && limit->sign() < 0) {
      refuse_resources(
          fmt::format("the limit of {} is negative ({}); use 0 or more", in_quotes(name), *limit));
    }
  }
  for (Activity& activity : problem.activities) {
    validate_demands(problem, activity);
    if (problem.resources.empty() || !(activity.divisible || activity.crash_duration)) continue;
    throw InputError(
        problem.source, activity.line,
        fmt::format("activity '{}' {}, but resources need fixed durations; leave out {} or the "
                    "resources",
                    activity.id, activity.divisible ? "is divisible" : "has a crash_duration",
                    activity.divisible ? "the divisible work" : "the crash data"));
  }
}

std::size_t resource_named(const Problem& problem, const std::string& name, std::string_view who) {
  if (const auto found = find_resource(problem, name)) return *found;
  throw InputError(problem.source, 0,
                   fmt::format("{} names the unknown resource {}; {}", who, in_quotes(name),
                               resource_meant(problem, name)));
}

void set_limits(Problem& problem, const std::vector<Problem::Resource>& resources) {
  for (const auto& [name, limit] : resources) {
    const std::size_t resource = resource_named(problem, name, "--resource");
    if (limit) problem.resources[resource].limit = limit;
  }
}

std::vector<Number> demands_for(const Problem& problem, std::size_t resource) {
  std::vector<Number> demands(problem.activities.size());
  for (std::size_t k = 0; k < demands.size(); ++k) {
    for (const auto& [name, amount] : problem.activities[k].demands) {
      if (name == problem.resources[resource].name) demands[k] = amount;
    }
  }
  return demands;
}

Number total_work(const Problem& problem, std::size_t resource) {
  const std::vector<Number> demands = demands_for(problem, resource);
  Number work;
  for (std::size_t k = 0; k < demands.size(); ++k)
    work += demands[k] * problem.activities[k].duration;
  return work;
}

std::vector<Number> early_starts(const Project& project) {
  const std::vector<Number> times = earliest_times(project.network(), normal_times(project));
  std::vector<Number> starts(project.problem().activities.size());
  for (ArcIndex arc = 0; arc < starts.size(); ++arc)
    starts[arc] = times[project.network().arc(arc).tail];
  return starts;
}

std::vector<Number> starts_of(const Project& project, const Solution& solution) {
  return solution.starts.empty() ? early_starts(project) : solution.starts;
}

Number end_of(const Problem& problem, const Starts& starts) {
  Number end;
  for (std::size_t k = 0; k < starts.size(); ++k) {
    if (const auto& start = starts[k]) end = std::max(end, *start + problem.activities[k].duration);
  }
  return end;
}

Usage::Usage(const Problem& problem, std::size_t resource, const Starts& starts)
    : limit_(problem.resources[resource].limit) {
  const std::vector<Number> demands = demands_for(problem, resource);
  std::map<Number, Number> changes;
  for (std::size_t k = 0; k < starts.size(); ++k) {
    const auto& start = starts[k];
    if (!start || demands[k] == 0) continue;
    changes[*start] += demands[k];
    changes[*start + problem.activities[k].duration] -= demands[k];
  }
  Number use;
  for (const auto& [time, change] : changes) {
    if (change == 0) continue;
    if (!stretches_.empty()) stretches_.back().to = time;
    use += change;
    stretches_.push_back({time, time, use});
  }
  if (!stretches_.empty()) stretches_.pop_back();
}

Number Usage::peak() const {
  Number peak;
  for (const Stretch& stretch : stretches_) peak = std::max(peak, stretch.use);
  return peak;
}

Number Usage::squares() const {
  Number sum;
  for (const auto& [from, to, use] : stretches_) sum += use * use * (to - from);
  return sum;
}

std::vector<Stretch> Usage::overloads() const {
  std::vector<Stretch> over;
  for (const Stretch& stretch : stretches_) {
    if (limit_ && stretch.use > *limit_) over.push_back(stretch);
  }
  return over;
}

std::vector<std::size_t> users_at(const Problem& problem, std::size_t resource,
                                  const Starts& starts, const Number& time) {
  const std::vector<Number> demands = demands_for(problem, resource);
  std::vector<std::size_t> users;
  for (std::size_t k = 0; k < starts.size(); ++k) {
    const auto& start = starts[k];
    if (start && demands[k] != 0 && *start <= time &&
        time < *start + problem.activities[k].duration)
      users.push_back(k);
  }
  return users;
}

std::optional<std::size_t> overloaded_resource(const Problem& problem, const Starts& starts) {
  for (std::size_t k = 0; k < problem.resources.size(); ++k) {
    if (problem.resources[k].limit && !Usage(problem, k, starts).overloads().empty()) return k;
  }
  return std::nullopt;
}

}  // namespace cpmtrace
