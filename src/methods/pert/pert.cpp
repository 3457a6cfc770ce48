// PERT takes the duration as normal, with the mean and the variance of one critical path.
#include "methods/pert/pert.hpp"

#include "methods/pert/findings.hpp"
#include "methods/reporter.hpp"
#include "model/presentation.hpp"
#include "model/schedule.hpp"
#include "trace/general_step.hpp"

namespace cpmtrace::pert {
namespace {

GeneralStep estimates_step(const UncertainProject& project) {
  std::vector<Change> means;
  std::vector<Change> variances;
  for (ArcIndex arc = 0; arc < project.activities().size(); ++arc) {
    means.push_back({arc, project.mean(arc)});
    variances.push_back({arc, project.variance(arc)});
  }
  return {.name = "means and variances",
          .activity_values = {{std::string(kDurationValue), std::move(means)},
                              {"variance", std::move(variances)}},
          .line = kEstimates};
}

GeneralStep passes_step(const Project& at_means) {
  const Schedule schedule(at_means, normal_times(at_means));
  std::vector<Change> early;
  std::vector<Change> late;
  if (in_nodes(at_means)) {
    for (ArcIndex arc = 0; arc < at_means.problem().activities.size(); ++arc) {
      early.push_back({arc, schedule.early_start(arc)});
      late.push_back({arc, schedule.late_start(arc)});
    }
    return {.name = "the two passes",
            .activity_values = {{"early start", std::move(early)}, {"late start", std::move(late)}},
            .line = kPasses};
  }
  for (NodeIndex node = 0; node < at_means.network().node_count(); ++node) {
    early.push_back({node, schedule.early(node)});
    late.push_back({node, schedule.late(node)});
  }
  return {.name = "the two passes",
          .event_values = {{"early time", std::move(early)}, {"late time", std::move(late)}},
          .line = kPasses};
}

void report_steps(const UncertainProject& project, const UncertainPath& path,
                  const Solution& solution, EventSink& sink) {
  sink.record_step(estimates_step(project));
  sink.record_step(passes_step(project.at_means()));
  sink.record_step({.name = "the critical path",
                    .activities = {{"critical path", path.activities}},
                    .numbers = {{"mean", path.duration.mean}, {"variance", path.duration.variance}},
                    .line = kPath});
  const auto report = [&](const char* name, const char* result, Line line) {
    const auto found = solution.results.find(result);
    if (found == solution.results.end()) return;
    sink.record_step({.name = name,
                      .reason = "The result is rounded to six places.",
                      .numbers = {{result, found->second.front()}},
                      .line = line});
  };
  report("the chance of meeting the date", "probability", kDate);
  report("the chance between two dates", "probability_between", kBetween);
  report("the duration for a confidence", "duration_at_confidence", kConfidence);
}

}  // namespace

Solution PertSolver::solve(const Project& project, EventSink* sink) const {
  const UncertainProject uncertain(project);
  const UncertainPath path = uncertain.critical_path();
  Findings findings{path.duration, question_.confidence, question_.between};
  if (question_.experiment.runs > 0)
    findings.simulation = simulate(uncertain, path, question_, options_.on_progress);
  Solution solution{.duration = path.duration.mean,
                    .durations = normal_times(uncertain.at_means())};
  solution.path = longest_path(project.network(), solution.durations);
  store(findings, project.problem().deadline, solution);
  if (sink != nullptr) report_steps(uncertain, path, solution, *sink);
  return solution;
}

}  // namespace cpmtrace::pert
