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

// The names in a round's general step. Stored traces hold them.
namespace greedy {
inline constexpr const char* kShorten = "shorten";
inline constexpr const char* kBy = "by";
inline constexpr const char* kSlope = "slope";
inline constexpr const char* kDuration = "duration";
inline constexpr const char* kCost = "cost";
inline constexpr std::size_t kRoundLine = 3;
}  // namespace greedy

const Story& greedy_story();
const MethodRules& greedy_rules();
const ExerciseDesign& greedy_exercises();

Descriptor greedy_method();

}  // namespace cpmtrace
