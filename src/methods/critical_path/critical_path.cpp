// The critical path method. Events are numbered so that every arc leads upwards, so one pass in
// each direction finds all times.

#include "methods/critical_path/critical_path.hpp"

#include <algorithm>

#include "methods/reporter.hpp"
#include "model/schedule.hpp"

namespace cpmtrace {
namespace {

// An event's early time is the greatest of early(i) + duration over the arcs into it.
std::vector<Number> forward_pass(const Project& project, Reporter& reporter) {
  const Network& network = project.network();
  reporter.report(PhaseBegan{Phase::forward_pass});
  std::vector<Number> early(network.node_count());
  for (NodeIndex node = 0; node < early.size(); ++node) {
    EventTimed step{.node = node};
    for (const ArcIndex arc : network.arcs_into(node)) {
      step.proposals.push_back({arc, early[network.arc(arc).tail] + project.normal_time(arc)});
      step.time = std::max(step.time, step.proposals.back().time);
    }
    early[node] = step.time;
    reporter.report_step(std::move(step));
  }
  return early;
}

// An event's late time is the least of late(j) - duration over the arcs out of it.
void backward_pass(const Project& project, const Number& duration, Reporter& reporter) {
  const Network& network = project.network();
  reporter.report(PhaseBegan{Phase::backward_pass});
  std::vector<Number> late(network.node_count());
  for (NodeIndex node = late.size(); node-- > 0;) {
    EventTimed step{.node = node, .time = duration};
    for (const ArcIndex arc : network.arcs_from(node)) {
      step.proposals.push_back({arc, late[network.arc(arc).head] - project.normal_time(arc)});
      step.time = std::min(step.time, step.proposals.back().time);
    }
    late[node] = step.time;
    reporter.report_step(std::move(step));
  }
}

}  // namespace

Solution CriticalPathSolver::solve(const Project& project, EventSink* sink) const {
  Reporter reporter(sink, options_);
  reporter.begin(project, {Method::critical_path});
  reporter.report(Started{});
  Solution solution{.times = forward_pass(project, reporter), .durations = normal_times(project)};
  solution.duration = solution.times.back();
  // The late times are no part of the answer, so only a listener needs them.
  if (sink) backward_pass(project, solution.duration, reporter);
  solution.path = longest_path(project.network(), solution.durations);
  return finish(std::move(solution), sink);
}

}  // namespace cpmtrace
