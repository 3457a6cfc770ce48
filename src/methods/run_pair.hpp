#pragma once

#include <map>
#include <utility>

#include "cpmtrace/solver.hpp"

namespace cpmtrace {

// Two runs to set side by side, in the registry's order: those that are named, and else the first
// that suit the project. An option goes to each method that has it, or its two values to one each.
struct RunChoice {
  std::vector<Method> methods;
  std::optional<Number> big_m;
  std::map<std::string, std::vector<std::string>> parameters;
};
std::pair<SolverOptions, SolverOptions> runs_to_compare(const Project& project, RunChoice choice);

}  // namespace cpmtrace
