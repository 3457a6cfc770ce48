#pragma once

#include "methods/descriptor.hpp"

namespace cpmtrace {

class FlowStory;

class JewellSolver : public Solver {
 public:
  explicit JewellSolver(SolverOptions options) : options_(std::move(options)) {}
  Solution solve(const Project& project, EventSink* sink) const override;

 private:
  SolverOptions options_;
};

const FlowStory& jewell_story();
const MethodRules& jewell_rules();
const ExerciseDesign& jewell_exercises();

Descriptor jewell_method();

}  // namespace cpmtrace
