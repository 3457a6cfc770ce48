#pragma once

#include "cpmtrace/project.hpp"
#include "model/curve.hpp"

namespace cpmtrace {

// The activities' costs at their normal times.
Number normal_cost(const Project& project);

// The activities' costs at these durations, by ArcIndex.
Number direct_cost(const Project& project, const std::vector<Number>& durations);

// What the project as a whole costs at one duration.
struct ProjectCosts {
  Number indirect;
  Number fixed;
  Number penalty;
  Number bonus;
  Number sum() const { return indirect + fixed + penalty - bonus; }
};

ProjectCosts project_costs(const Problem& problem, const Number& duration);

// Where crashing stops.
enum class Goal { deadline, least_total_cost, shortest };

Goal goal_of(const Problem& problem);

// The cost curve with a point at the due date too: the total cost bends nowhere else.
Curve with_due_date(const Problem& problem, Curve curve);

struct DurationRange {
  Number shortest;
  Number longest;
};

// All durations at which the total cost is least, rising. The answer is the longest of them, as it
// needs the least crashing.
std::vector<DurationRange> cheapest_durations(const Problem& problem, const Curve& curve);

// Whether a deadline was given that the solution cannot meet.
bool misses_deadline(const Project& project, const Solution& solution);

}  // namespace cpmtrace
