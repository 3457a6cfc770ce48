#include "methods/run_pair.hpp"

#include <algorithm>

#include "methods/registry.hpp"
#include "methods/resources/solving.hpp"

namespace cpmtrace {
namespace {

// With resources, a rule goes beside the exact method for the same question.
void pair_for_resources(const Project& project, bool has_two_values, RunChoice& choice) {
  std::vector<Method>& methods = choice.methods;
  if (!has_resources(project) || methods.size() > 1) return;
  if (methods.empty()) methods.push_back(method_named(has_limit(project) ? "serial" : "burgess"));
  const Descriptor& first = descriptor_of(methods.front());
  if (has_two_values || !first.uses_resources) return;
  const bool is_exact = first.has_option("nodes");
  const Descriptor& other = descriptor_of(method_named(first.has_option("levelled")
                                                           ? (is_exact ? "burgess" : "least-peak")
                                                       : is_exact ? "serial"
                                                                  : "shortest"));
  if (other.suits(project)) methods.push_back(other.method);
}

}  // namespace

std::pair<SolverOptions, SolverOptions> runs_to_compare(const Project& project, RunChoice choice) {
  std::vector<Method>& methods = choice.methods;
  std::size_t most_values = 1;
  for (const auto& given : choice.parameters)
    most_values = std::max(most_values, given.second.size());
  if (methods.size() > 2 || most_values > 2)
    throw InputError(
        "two runs can be compared; give at most two algorithms, and two values of an option");
  pair_for_resources(project, most_values == 2, choice);
  if (methods.size() == 1 && most_values == 2) methods.push_back(methods.front());
  for (const Descriptor* other : methods_for(project)) {
    if (methods.size() < 2 && std::count(methods.begin(), methods.end(), other->method) == 0)
      methods.push_back(other->method);
  }
  if (methods.size() < 2) {
    for (const Method named : methods) method_for(project.kind(), {named});
    throw InputError(project.problem().source, 0,
                     "only one method solves this problem, so there are no two to compare; use "
                     "'cpmtrace render' for it");
  }

  std::vector<SolverOptions> runs;
  for (const Method method : methods) {
    SolverOptions given{.big_m = choice.big_m};
    for (const auto& [name, values] : choice.parameters)
      given.parameters[name] = values[std::min(runs.size(), values.size() - 1)];
    // What neither method has is left in, to be refused.
    const SolverOptions other = options_within(descriptor_of(methods[1 - runs.size()]), given);
    SolverOptions& run = runs.emplace_back(options_within(descriptor_of(method), given));
    if (!other.big_m) run.big_m = given.big_m;
    for (const auto& [name, value] : given.parameters) {
      if (other.parameters.count(name) == 0) run.parameters[name] = value;
    }
  }
  if (run_for(project.kind(), runs[0]) == run_for(project.kind(), runs[1]))
    throw InputError("the two runs are the same; name two different algorithms");
  if (methods[1] < methods[0]) std::swap(runs[0], runs[1]);
  return {std::move(runs[0]), std::move(runs[1])};
}

}  // namespace cpmtrace
