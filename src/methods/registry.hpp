// The methods that there are. Whatever differs from one method to the next is asked for here.
#pragma once

#include <deque>

#include "methods/descriptor.hpp"
#include "methods/kinds/kinds.hpp"

namespace cpmtrace {

// Stands for the method of a trace whose name is not registered. It has the fallback for each part.
inline constexpr auto kForeignMethod = static_cast<Method>(-1);

std::vector<Descriptor> built_in_methods();

// The built-in ones and then those that were registered, with their fallbacks filled in.
const std::deque<Descriptor>& all_methods();

// Throws InputError for a value that names no method.
const Descriptor& descriptor_of(Method method);
inline std::string_view name_of(Method method) { return descriptor_of(method).name(); }
inline Kind kind_solved_by(Method method) { return descriptor_of(method).algorithm.kind; }

// Null if there is none.
const Descriptor* find_method(std::string_view name);
std::vector<std::string> method_names();
// "'x' is not an algorithm; use a, b or c".
std::string unknown_method(std::string_view name);

const Descriptor& usual_method(Kind kind);
// Those that a menu offers for a problem.
std::vector<const Descriptor*> methods_for(const Project& project);

// One that suits a problem and can do more with it than the usual one; else null.
const Descriptor* method_that_invites(const Project& project);

// The method that the options choose for a kind of problem. Throws InputError if they do not suit.
const Descriptor& method_for(Kind kind, const SolverOptions& options);

// The options with their method settled: that one, or its node form if the project is shown so.
SolverOptions options_as_shown(const Project& project, SolverOptions options);

// The same choice as the run that it starts, and back.
Run run_for(Kind kind, const SolverOptions& options);
SolverOptions options_for(const Run& run);

// The options without those that belong to other methods.
SolverOptions options_within(const Descriptor& method, SolverOptions options);

}  // namespace cpmtrace
