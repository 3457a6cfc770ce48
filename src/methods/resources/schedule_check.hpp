// Checks schedules, and gives the bounds that need no search. It shares nothing with the schemes
// that make schedules: it reads the links as they were written, and adds the demands up.
#pragma once

#include "methods/descriptor.hpp"
#include "methods/resources/jobs.hpp"
#include "model/links.hpp"

namespace cpmtrace {

// One thing that a schedule may not do.
struct Breach {
  enum class Sort { too_early, link, overload, too_late };

  Sort sort;
  std::size_t activity = 0;  // Unless it is an overload.
  std::string words;         // What is wrong, with its numbers, as a clause.
};

// Activities that are not placed break nothing. Each overloaded resource is named once.
std::vector<Breach> breaches_of(const Project& project, const Starts& starts, const Limits& limits,
                                const std::optional<Number>& horizon = std::nullopt);

// What is wrong with an answer's schedule or its duration.
std::optional<std::string> schedule_fault(const Project& project, const Solution& solution,
                                          const Limits& limits,
                                          const std::optional<Number>& horizon = std::nullopt);

Number unlimited_duration(const Project& project);

// The time within which levelling keeps: the deadline, or the project's own duration if that is
// longer.
Number levelling_horizon(const Project& project);

// A resource's total work over its limit, rounded up to a time at which a schedule can end.
Number duration_by_work(const Project& project, std::size_t resource);

// The greatest of those, and of the critical path's length.
Number duration_bound(const Project& project);

// A resource's total work over the horizon, rounded up to a use that there can be; or its greatest
// demand, if that is more.
Number peak_bound(const Project& project, std::size_t resource, const Number& horizon);

}  // namespace cpmtrace
