// Renewable resources, and how much of them a schedule uses. An activity holds its demands from
// its start up to, but not at, its finish. Nothing here depends on the size of the times.
#pragma once

#include "cpmtrace/project.hpp"
#include "cpmtrace/solution.hpp"

namespace cpmtrace {

// Refuses a resource or a demand that cannot be. A demand with no name is for the only resource.
void validate_resources(Problem& problem);

// The position of a resource. Throws InputError, which starts with `who`, if there is none.
std::size_t resource_named(const Problem& problem, const std::string& name, std::string_view who);

// Gives resources that the problem has the limits named, as --resource does.
void set_limits(Problem& problem, const std::vector<Problem::Resource>& resources);

inline bool has_resources(const Project& project) { return !project.problem().resources.empty(); }

// By activity.
std::vector<Number> demands_for(const Problem& problem, std::size_t resource);

// The sum of demand times duration.
Number total_work(const Problem& problem, std::size_t resource);

// By activity. One that has no start is not placed yet.
using Starts = std::vector<std::optional<Number>>;
inline Starts all_placed(const std::vector<Number>& starts) {
  return {starts.begin(), starts.end()};
}

std::vector<Number> early_starts(const Project& project);
// The solution's own starts, or else the early ones.
std::vector<Number> starts_of(const Project& project, const Solution& solution);
// The last finish of those that are placed.
Number end_of(const Problem& problem, const Starts& starts);

// A time in which the use of one resource does not change.
struct Stretch {
  Number from;
  Number to;
  Number use;
};

// How much of one resource a schedule uses, over time.
class Usage {
 public:
  Usage(const Problem& problem, std::size_t resource, const Starts& starts);

  // From the first use to the last, with no gap. Neighbours differ in their use.
  const std::vector<Stretch>& stretches() const { return stretches_; }
  Number peak() const;
  // The integral of the squared use.
  Number squares() const;
  // The stretches above the resource's limit.
  std::vector<Stretch> overloads() const;

 private:
  std::optional<Number> limit_;
  std::vector<Stretch> stretches_;
};

// The activities that hold some of a resource at a time.
std::vector<std::size_t> users_at(const Problem& problem, std::size_t resource,
                                  const Starts& starts, const Number& time);

// The first resource whose limit a schedule passes.
std::optional<std::size_t> overloaded_resource(const Problem& problem, const Starts& starts);

}  // namespace cpmtrace
