#pragma once

#include "methods/descriptor.hpp"

namespace cpmtrace {

class GreedySolver : public Solver {
 public:
  explicit GreedySolver(SolverOptions options) : options_(std::move(options)) {}
  Solution solve(const Project& project, EventSink* sink) const override;

 private:
  SolverOptions options_;
};

const Story& greedy_story();
const MethodRules& greedy_rules();
const ExerciseDesign& greedy_exercises();

Descriptor greedy_method();

}  // namespace cpmtrace
