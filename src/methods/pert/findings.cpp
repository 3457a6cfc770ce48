#include "methods/pert/findings.hpp"

#include <charconv>

namespace cpmtrace::pert {
namespace {

constexpr std::pair<const char*, Number Simulation::*> kSimulatedNumbers[] = {
    {"simulated_mean", &Simulation::mean},
    {"simulated_deviation", &Simulation::deviation},
    {"simulated_shortest", &Simulation::shortest},
    {"simulated_longest", &Simulation::longest},
    {"simulated_at_confidence", &Simulation::at_confidence},
    {"runs_by_deadline", &Simulation::by_deadline},
    {"runs_between", &Simulation::between},
    {"histogram_start", &Simulation::first_edge},
    {"histogram_width", &Simulation::bar_width},
    {"simulated_path_mean", &Simulation::path_mean},
    {"simulated_path_deviation", &Simulation::path_deviation},
    {"runs_path_by_deadline", &Simulation::path_by_deadline},
    {"runs_path_longest", &Simulation::path_longest}};

constexpr std::pair<const char*, std::vector<Number> Simulation::*> kSimulatedLists[] = {
    {"simulated_percentiles", &Simulation::percentiles},
    {"histogram", &Simulation::bars},
    {"runs_critical", &Simulation::critical}};

std::uint64_t unsigned_of(const Number& number) {
  const std::string digits = number.str();
  std::uint64_t value = 0;
  std::from_chars(digits.data(), digits.data() + digits.size(), value);
  return value;
}

}  // namespace

void store(const Findings& findings, const std::optional<Number>& deadline, Solution& solution) {
  auto& results = solution.results;
  const Normal& duration = findings.duration;
  results["variance"] = {duration.variance};
  if (deadline) results["probability"] = {rounded(duration.chance_by(*deadline), kPlacesInResults)};
  if (const auto& confidence = findings.confidence) {
    results["confidence"] = {*confidence};
    results["duration_at_confidence"] = {
        rounded(duration.duration_at(*confidence), kPlacesInResults)};
  }
  if (const auto& dates = findings.between; !dates.empty()) {
    results["between"] = dates;
    results["probability_between"] = {
        rounded(duration.chance_between(dates[0], dates[1]), kPlacesInResults)};
  }
  if (!findings.simulation) return;
  const Simulation& simulation = *findings.simulation;
  const Experiment& experiment = simulation.experiment;
  results["runs"] = {experiment.runs};
  results["seed"] = {experiment.seed};
  results["distribution"] = {static_cast<int>(experiment.distribution)};
  for (const auto& [name, member] : kSimulatedNumbers) results[name] = {simulation.*member};
  for (const auto& [name, member] : kSimulatedLists) results[name] = simulation.*member;
}

Findings findings_in(const Solution& solution) {
  const auto& results = solution.results;
  const auto number = [&results](const char* name) { return results.at(name).at(0); };
  Findings findings{{solution.duration, number("variance")}};
  if (results.count("confidence") > 0) findings.confidence = number("confidence");
  if (results.count("between") > 0) findings.between = results.at("between");
  if (results.count("runs") == 0) return findings;
  Simulation& simulation = findings.simulation.emplace();
  simulation.experiment = {static_cast<std::size_t>(unsigned_of(number("runs"))),
                           unsigned_of(number("seed")),
                           static_cast<Distribution>(unsigned_of(number("distribution")))};
  for (const auto& [name, member] : kSimulatedNumbers) simulation.*member = number(name);
  for (const auto& [name, member] : kSimulatedLists) simulation.*member = results.at(name);
  return findings;
}

}  // namespace cpmtrace::pert
