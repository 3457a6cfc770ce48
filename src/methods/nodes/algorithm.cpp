#include "methods/critical_path/critical_path.hpp"
#include "methods/flow/round_steps.hpp"
#include "methods/flow/tuned/tuned.hpp"
#include "methods/fulkerson/crashing_table.hpp"
#include "methods/fulkerson/fulkerson.hpp"
#include "methods/nodes/nodes.hpp"
#include "methods/reporter.hpp"
#include "model/activity_times.hpp"
#include "trace/general_step.hpp"

namespace cpmtrace {
namespace {

GeneralStep timing_step(bool forward, std::size_t k, const Number& first, const Number& second) {
  return {.name = forward ? "forward" : "backward",
          .activities = {{std::string(kSubjectSet), {k}}},
          .activity_values = {
              {std::string(forward ? kEarlyStartValue : kLateFinishValue), {{k, first}}},
              {std::string(forward ? kEarlyFinishValue : kLateStartValue), {{k, second}}}}};
}

class NodePassSolver : public Solver {
 public:
  explicit NodePassSolver(SolverOptions options) : options_(std::move(options)) {}

  Solution solve(const Project& project, EventSink* sink) const override {
    Reporter reporter(sink, options_);
    ActivityTimes times(project);
    for (const std::size_t k : times.order()) {
      times.early_start[k] = times.ruled_early_start(k);
      times.early_finish[k] = times.early_start[k] + project.normal_time(k);
      reporter.report_general(
          [&] { return timing_step(true, k, times.early_start[k], times.early_finish[k]); });
    }
    times.duration = times.ruled_duration();
    for (auto k = times.order().rbegin(); k != times.order().rend(); ++k) {
      times.late_finish[*k] = times.ruled_late_finish(*k);
      times.late_start[*k] = times.late_finish[*k] - project.normal_time(*k);
      reporter.report_general(
          [&] { return timing_step(false, *k, times.late_finish[*k], times.late_start[*k]); });
    }
    return {.duration = times.duration,
            .path = longest_path(project.network(), normal_times(project))};
  }

 private:
  SolverOptions options_;
};

// The sweep finds each cheapest cut. A round is what its compressions do to the activities.
class NodeCrashingSolver : public Solver {
 public:
  explicit NodeCrashingSolver(SolverOptions options) : options_(std::move(options)) {}

  Solution solve(const Project& project, EventSink* sink) const override {
    Recording sweep;
    Solution solution = FulkersonSolver(options_).solve(project, &sweep);
    const std::vector<CrashRound> rounds = crashing_rounds(project, sweep);
    for (std::size_t k = 1; sink != nullptr && k < rounds.size(); ++k) {
      const CrashStage& end = rounds[k].end;
      sink->record_step(round_step({rounds[k].changes, rounds[k - 1].end.duration - end.duration,
                                    rounds[k].slope, end.duration, end.cost},
                                   end.durations));
    }
    solution.times = earliest_times(project.network(), solution.durations);
    return solution;
  }

 private:
  SolverOptions options_;
};

}  // namespace

Descriptor node_passes_method() {
  return {.algorithm = {{"node-passes", "The critical path method, on nodes"},
                        Kind::critical_path,
                        construct_solver<NodePassSolver>},
          .story = &node_pass_story(),
          .rules = &node_pass_rules(),
          .exercises = &critical_path_exercises(),
          .node_form_of = Method::critical_path};
}

Descriptor node_crashing_method() {
  return {.algorithm = {{"node-crashing", "Crashing, on nodes"},
                        Kind::time_cost,
                        construct_solver<NodeCrashingSolver>},
          .solve_fast = tuned::crash,
          .story = &node_crashing_story(),
          .rules = &node_crashing_rules(),
          .exercises = &fulkerson_exercises(),
          .has_curve = true,
          .node_form_of = Method::fulkerson};
}

}  // namespace cpmtrace
