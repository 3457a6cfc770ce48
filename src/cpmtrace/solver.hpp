#pragma once

#include <functional>
#include <memory>

#include "cpmtrace/event.hpp"

namespace cpmtrace {

/// How to solve a project.
struct SolverOptions {
  /// The algorithm. The default is the kind's own, and Kobayashi's for divisible work.
  std::optional<Method> method;
  /// A number for Kobayashi's M, which is otherwise a symbol.
  std::optional<Number> big_m;
  /// Whether to go on past the optimum, unrecorded, to find the rest of the curve.
  bool whole_curve = true;
  /// Called now and then with the number of steps taken so far.
  std::function<void(std::size_t steps)> on_progress;
  /// The values of the method's own options.
  MethodParameters parameters{};
  /// Without `whole_curve`: whether a least total cost still comes with the curve from the normal
  /// duration down to it.
  bool curve_from_normal = false;
};

/// An algorithm for one kind of problem.
class Solver {
 public:
  virtual ~Solver() = default;
  /// Finds a schedule, and reports every step to `sink` if there is one.
  virtual Solution solve(const Project& project, EventSink* sink) const = 0;
};

/// The textbook solver for a kind of problem. Throws InputError if the options do not suit it.
std::unique_ptr<Solver> make_solver(Kind kind, const SolverOptions& options = {});

/// Solves a project, and checks that the schedule is feasible and that any proof holds. Throws
/// InputError for options that do not suit the project, and std::logic_error if the check fails.
Solution solve(const Project& project, const SolverOptions& options = {},
               EventSink* sink = nullptr);

}  // namespace cpmtrace
