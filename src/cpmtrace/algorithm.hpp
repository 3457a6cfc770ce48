#pragma once

#include <string_view>

#include "cpmtrace/error.hpp"
#include "cpmtrace/solver.hpp"

/// @file
/// Adding a method. tutorials/own-method is a whole example.

namespace cpmtrace {

/// An option of one method. Its value reaches the solver in SolverOptions::parameters.
struct MethodOption {
  std::string name;                    ///< Without the dashes: `order` for `--order`.
  std::string value_name;              ///< For the help, such as `N`.
  std::string help;                    ///< One line.
  std::vector<std::string> choices{};  ///< Its values, if they are few, for the lab's menu.
};

/// All that cpmtrace needs to know of a method.
///
/// Its solver passes each GeneralStep to EventSink::record_step(), if there is a sink, and returns
/// a Solution. Of that it must fill in `duration`. Empty `durations` stand for the normal times,
/// and empty `times` for the earliest. With a `path` or `flow` that proves the answer, it is called
/// optimal; without, only feasible.
struct Algorithm {
  MethodDescription description;  ///< Its name, and the words that open its walkthrough.
  Kind kind;                      ///< The problems that it takes.
  /// Makes its solver. It may throw InputError for a parameter that will not do.
  std::function<std::unique_ptr<Solver>(const SolverOptions&)> make_solver;
  std::vector<MethodOption> options{};  ///< Its own options, if any.
};

/// Makes a method known to solve(), to traces and to every command. Call it before any other thread
/// uses cpmtrace. Throws std::invalid_argument if a name is taken or malformed, or the solver is
/// missing.
Method register_algorithm(Algorithm algorithm);

/// The method of this name, such as `greedy`. Throws InputError, with the names that are known.
Method method_named(std::string_view name);

}  // namespace cpmtrace
