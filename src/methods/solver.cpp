#include "cpmtrace/solver.hpp"

#include "base/format.hpp"
#include "cpmtrace/error.hpp"
#include "methods/method.hpp"
#include "methods/textbook.hpp"
#include "trace/vocabulary.hpp"

namespace cpmtrace {
namespace {

class TextbookSolver : public Solver {
 public:
  explicit TextbookSolver(SolverOptions options) : options_(std::move(options)) {}

  Solution solve(const Project& project, EventSink* sink) const override {
    switch (method_for(project.kind(), options_)) {
      case Method::critical_path:
        return solve_critical_path(project, options_, sink);
      case Method::fulkerson:
        return solve_by_fulkerson(project, options_, sink);
      case Method::jewell:
        return solve_by_jewell(project, options_, sink);
      case Method::kobayashi:
        break;
    }
    return solve_by_kobayashi(project, options_, sink);
  }

 private:
  SolverOptions options_;
};

}  // namespace

Method method_for(Kind kind, const SolverOptions& options) {
  const Method usual = kind == Kind::divisible   ? Method::kobayashi
                       : kind == Kind::time_cost ? Method::fulkerson
                                                 : Method::critical_path;
  const Method method = options.method.value_or(usual);
  if (kind_solved_by(method) != kind) {
    throw InputError(
        fmt::format("the algorithm '{}' solves {} problems, and this is a {} problem; leave the "
                    "algorithm out",
                    name_of(method), name_of(kind_solved_by(method)), name_of(kind)));
  }
  if (options.big_m && method != Method::kobayashi) {
    throw InputError("M belongs to Kobayashi's method for divisible work; leave it out");
  }
  if (options.big_m && options.big_m->sign() <= 0) {
    throw InputError(
        fmt::format("M = {} is not positive; use a number above T0 + U", *options.big_m));
  }
  return method;
}

std::unique_ptr<Solver> make_solver(Kind kind, const SolverOptions& options) {
  SolverOptions settled = options;
  settled.method = method_for(kind, options);
  return std::make_unique<TextbookSolver>(std::move(settled));
}

}  // namespace cpmtrace
