#pragma once

#include "methods/descriptor.hpp"

namespace cpmtrace {

class CriticalPathSolver : public Solver {
 public:
  explicit CriticalPathSolver(SolverOptions options) : options_(std::move(options)) {}
  Solution solve(const Project& project, EventSink* sink) const override;

 private:
  SolverOptions options_;
};

const Story& critical_path_story();
const MethodRules& critical_path_rules();
const ExerciseDesign& critical_path_exercises();

Descriptor critical_path_method();

}  // namespace cpmtrace
