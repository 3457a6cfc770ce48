#pragma once

#include "methods/descriptor.hpp"
#include "methods/pert/question.hpp"

namespace cpmtrace {

Descriptor pert_method();

namespace pert {

// Each step of a run names its line of the pseudocode.
enum Line : std::size_t { kEstimates = 1, kPasses, kPath, kDate, kBetween, kConfidence };

class PertSolver : public Solver {
 public:
  explicit PertSolver(SolverOptions options)
      : options_(std::move(options)), question_(question_of(options_.parameters)) {}
  Solution solve(const Project& project, EventSink* sink) const override;

 private:
  SolverOptions options_;
  Question question_;
};

Certified certify(const Project& project, const Run& run, const Solution& solution);
void add_json(JsonWriter& json, const Project& project, const Run& run, const Solution& solution);
const Story& story();
const MethodRules& rules();
const ExerciseDesign& exercises();

}  // namespace pert

}  // namespace cpmtrace
