#include "methods/flow/flow_observer.hpp"

#include <algorithm>

#include "model/costs.hpp"
#include "trace/crossing.hpp"

namespace cpmtrace {
namespace {

bool has_several_allocations(const Project& project, const Solution& solution) {
  const Network& network = project.network();
  std::vector<Arc> locations;
  for (ArcIndex arc = 0; arc < network.arc_count(); ++arc) {
    if (project.is_location(arc)) locations.push_back(network.arc(arc));
  }
  // Work that fits into float counts as tied wherever there is a choice of location.
  if (!solution.flow) return locations.size() > 1;
  const AlternativeOptima optima(network, work_bounds(project, solution.flow->on_arcs),
                                 {solution.times.begin(), solution.times.end()});
  return std::any_of(locations.begin(), locations.end(),
                     [&](const Arc& arc) { return optima.can_grow(arc); });
}

bool labels_backwards(const Step& step) {
  return std::any_of(step.labels.begin(), step.labels.end(), [](const Labelled& label) {
    return label.via.arc != kReturnArc && !goes_along(label.via);
  });
}

}  // namespace

std::vector<SpanBounds> work_bounds(const Project& project, const std::vector<Number>& x) {
  std::vector<SpanBounds> bounds(x.size());
  for (ArcIndex arc = 0; arc < x.size(); ++arc) {
    bounds[arc].least = project.normal_time(arc);
    if (x[arc] > (project.is_location(arc) ? 1 : 0)) bounds[arc].greatest = bounds[arc].least;
  }
  return bounds;
}

RunProfile FlowObserver::observe(const Project& project, const Run& run) {
  profile_run(project, run, *this, profile_);
  if (with_ties_ && project.kind() == Kind::divisible &&
      has_several_allocations(project, profile_.solution))
    profile_[kTies].reach(Nearness::kOnEveryRoute);
  return std::move(profile_);
}

void FlowObserver::on_step(const Step& step) {
  ++profile_.workload.steps;
  if (labels_backwards(step)) profile_[kBackwardLabel].reach(Nearness::kInTheKey);
  if (const auto* move = std::get_if<TimesMoved>(&step.action)) {
    on_move(step, *move);
  } else if (std::holds_alternative<FlowSent>(step.action) && labels_backwards(step)) {
    note_backward_labels(step, {step.search.target});
  }
}

void FlowObserver::on_move(const Step& step, const TimesMoved& move) {
  // A least total cost lies where some arc meets its limit, which is no tie.
  const bool stop_counts = goal_of(project().problem()) != Goal::least_total_cost;
  const auto binds = [&](const Candidate& limit) {
    return limit.value == move.delta && (limit.arc || stop_counts);
  };
  if (with_ties_ && !move.delta.has_m() &&
      std::count_if(move.candidates.begin(), move.candidates.end(), binds) > 1) {
    profile_[kTies].reach(Nearness::kInTheKey);
  }
  if (move.step == MoveStep::shift) return;
  on_iteration(step, move);
  ++profile_.workload.iterations;
  profile_.widest_step = std::max(profile_.widest_step, static_cast<int>(move.durations.size()));

  std::vector<char> labelled(network().node_count());
  for (const NodeIndex node : move.labelled) labelled[node] = 1;
  for (ArcIndex arc = 0; arc < network().arc_count(); ++arc) {
    const int side = labelled[network().arc(arc).head] - labelled[network().arc(arc).tail];
    if (side != 0) on_crossing(step, arc, side > 0);
  }
  if (labels_backwards(step)) note_backward_labels(step, move.labelled);
}

void FlowObserver::on_crossing(const Step& step, ArcIndex arc, bool enters) {
  if (!enters) return;
  Nearness& lengthening = profile_[kLengthening];
  const Arc& ends = network().arc(arc);
  const Time slack = step.before.span(ends) - normal_time(arc);
  if (slack >= 0) return lengthening.reach(slack == 0 ? 2 : slack <= 2 ? 3 : 4);
  const auto bounds = sweep_bounds(step.before.x);
  const bool avoidable = AlternativeOptima(network(), bounds, step.before.times).can_grow(ends) ||
                         AlternativeOptima(network(), bounds, step.after.times).can_shrink(ends);
  lengthening.reach(avoidable ? Nearness::kInTheKey : Nearness::kOnEveryRoute);
}

// Every route has the same times here, labels the same set or finds some path. So all need a
// backward label if an event is out of reach of all the arcs that any flow could leave open.
void FlowObserver::note_backward_labels(const Step& step, const std::vector<NodeIndex>& needed) {
  Nearness& nearness = profile_[kBackwardLabel];
  if (nearness.is_certain() || step.phase == Phase::starting_procedure) return;
  std::vector<char> reached(network().node_count());
  reached[step.search.source] = 1;
  for (NodeIndex node = step.search.source; node < reached.size(); ++node) {
    for (const ArcIndex arc : network().arcs_into(node)) {
      if (reached[node] != 0 || reached[network().arc(arc).tail] == 0) continue;
      const Time span = step.before.span(network().arc(arc));
      if (span == project().crash_time(arc) || span == normal_time(arc)) reached[node] = 1;
    }
  }
  for (const NodeIndex node : needed) {
    if (reached[node] == 0) nearness.reach(Nearness::kOnEveryRoute);
  }
}

std::vector<SpanBounds> FlowObserver::sweep_bounds(const std::vector<Number>& x) const {
  std::vector<SpanBounds> bounds(x.size());
  for (ArcIndex arc = 0; arc < x.size(); ++arc) {
    const Number c = project().is_location(arc) ? 1 : project().slope(arc);
    const Time d = project().crash_time(arc);
    bounds[arc].least = x[arc] < c ? normal_time(arc) : d;
    if (x[arc] > 0) bounds[arc].greatest = x[arc] > c ? d : normal_time(arc);
  }
  return bounds;
}

Time FlowObserver::normal_time(ArcIndex arc) const {
  return project().is_location(arc) ? location_time() : project().normal_time(arc);
}

}  // namespace cpmtrace
