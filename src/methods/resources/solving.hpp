// What the solvers of all resource methods share.
#pragma once

#include "methods/descriptor.hpp"
#include "methods/resources/jobs.hpp"
#include "methods/resources/parts.hpp"
#include "methods/resources/priorities.hpp"

namespace cpmtrace {

// The value of a step that holds the starts which changed.
inline constexpr const char* kStartValue = "start";
// One that holds every start of a schedule that the step only looks at.
inline constexpr const char* kTrialValue = "trial start";

// Fills in what all resource methods have in common.
Descriptor resource_method(ResourceTask task, Descriptor descriptor);
Descriptor profile_method();

// These throw InputError, with the method's name and the mend.
void require_resources(const Project& project, std::string_view method);
void require_limit(const Project& project, std::string_view method);
void require_fixed_arcs(const Project& project, std::string_view method);

bool has_limit(const Project& project);
bool has_fixed_arcs(const Project& project);

MethodOption nodes_option();
// What --nodes gives, if anything. Throws InputError unless it is a whole number.
std::optional<std::size_t> node_budget(const MethodParameters& parameters);

// For an exact search that has ended without a proof.
std::string search_advice();
void add_search_advice(JsonWriter& json, const Project& project, const Run& run,
                       const Solution& solution);

MethodOption levelled_option();
// Those that Burgess's rule levels: the one that --levelled names, or else all.
std::vector<std::size_t> levelled_resources(const Problem& problem,
                                            const MethodParameters& parameters);
// The one whose peak is to be least: that one, or the only one, or the only one without a limit.
// Both throw InputError.
std::size_t peak_resource(const Problem& problem, const MethodParameters& parameters);
Number sum_of_squares(const Problem& problem, const std::vector<std::size_t>& resources,
                      const Starts& starts);

// The serial scheme's schedule by a rule.
std::vector<Number> serial_schedule(const Project& project, const WholeProject& whole,
                                    const PriorityRule& rule);

Solution solution_of(const Project& project, std::vector<Number> starts, Number bound);

// For a step's values. Both leave out the dummies that the author of an arrow network drew.
std::vector<Change> changes_of(const Project& project, const Starts& starts);
std::vector<ArcIndex> without_dummies(const Project& project, std::vector<ArcIndex> activities);

}  // namespace cpmtrace
