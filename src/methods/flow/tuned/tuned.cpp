#include "methods/flow/tuned/tuned.hpp"

#include "methods/method.hpp"

namespace cpmtrace {
namespace {

class TunedSolver : public Solver {
 public:
  explicit TunedSolver(SolverOptions options) : options_(std::move(options)) {}

  Solution solve(const Project& project, EventSink* sink) const override {
    const Method method = method_for(project.kind(), options_);
    // The textbook's critical path is one pass already.
    if (sink || method == Method::critical_path) {
      return make_solver(project.kind(), options_)->solve(project, sink);
    }
    if (method == Method::fulkerson) return tuned::crash(project, options_);
    return method == Method::jewell ? tuned::climb_work_curve(project, options_)
                                    : tuned::descend_work_curve(project, options_);
  }

 private:
  SolverOptions options_;
};

}  // namespace

std::unique_ptr<Solver> make_tuned_solver(Kind kind, const SolverOptions& options) {
  SolverOptions settled = options;
  settled.method = method_for(kind, options);
  return std::make_unique<TunedSolver>(std::move(settled));
}

}  // namespace cpmtrace
