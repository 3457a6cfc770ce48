#pragma once

#include "methods/descriptor.hpp"

namespace cpmtrace {

class FlowStory;

class FulkersonSolver : public Solver {
 public:
  explicit FulkersonSolver(SolverOptions options) : options_(std::move(options)) {}
  Solution solve(const Project& project, EventSink* sink) const override;

 private:
  SolverOptions options_;
};

const FlowStory& fulkerson_story();
const MethodRules& fulkerson_rules();
const ExerciseDesign& fulkerson_exercises();

Descriptor fulkerson_method();

}  // namespace cpmtrace
