#pragma once

#include "methods/descriptor.hpp"

namespace cpmtrace {

class FlowStory;

class KobayashiSolver : public Solver {
 public:
  explicit KobayashiSolver(SolverOptions options) : options_(std::move(options)) {}
  Solution solve(const Project& project, EventSink* sink) const override;

 private:
  SolverOptions options_;
};

const FlowStory& kobayashi_story();
const MethodRules& kobayashi_rules();
const ExerciseDesign& kobayashi_exercises();

Descriptor kobayashi_method();

}  // namespace cpmtrace
