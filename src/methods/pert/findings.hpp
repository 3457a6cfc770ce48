#pragma once

#include "cpmtrace/solution.hpp"
#include "methods/pert/simulation.hpp"

namespace cpmtrace::pert {

inline constexpr unsigned kPlacesInResults = 6;

// What PERT adds to a schedule, as it travels in Solution::results.
struct Findings {
  Normal duration;
  std::optional<Number> confidence;
  std::vector<Number> between;
  std::optional<Simulation> simulation;
};

void store(const Findings& findings, const std::optional<Number>& deadline, Solution& solution);

// The solution must have passed the certificate.
Findings findings_in(const Solution& solution);

}  // namespace cpmtrace::pert
