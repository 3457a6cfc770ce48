#include "methods/invention/run_profile.hpp"

#include <algorithm>

#include "methods/flow/alternative_optima.hpp"
#include "model/costs.hpp"
#include "model/critical_paths.hpp"
#include "trace/crossing.hpp"
#include "trace/replay.hpp"

namespace cpmtrace {
namespace {

// For a flow that proves the most work in a duration.
std::vector<SpanBounds> work_bounds(const Project& project, const std::vector<Number>& x) {
  std::vector<SpanBounds> bounds(x.size());
  for (ArcIndex arc = 0; arc < x.size(); ++arc) {
    bounds[arc].least = project.normal_time(arc);
    if (x[arc] > (project.is_location(arc) ? 1 : 0)) bounds[arc].greatest = bounds[arc].least;
  }
  return bounds;
}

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

class Observer : public Replay {
 public:
  Observer(RunProfile& profile, bool with_ties) : profile_(profile), with_ties_(with_ties) {}

 private:
  void on_start(const State& state) override { first_work_ = state.objective; }

  void on_step(const Step& step) override {
    ++profile_.workload.steps;
    if (labels_backwards(step)) profile_[Feature::backward_label].reach(Nearness::kInTheKey);
    if (const auto* move = std::get_if<TimesMoved>(&step.action)) {
      on_move(step, *move);
    } else if (const auto* sent = std::get_if<FlowSent>(&step.action)) {
      has_reduced_ |= sent->step == FlowStep::reduce;
      if (labels_backwards(step)) note_backward_labels(step, {step.search.target});
    } else if (const auto* timed = std::get_if<EventTimed>(&step.action)) {
      const auto is_best = [&](const Proposal& proposal) { return proposal.time == timed->time; };
      note_tie(std::count_if(timed->proposals.begin(), timed->proposals.end(), is_best));
    }
  }

  // Every route shifts if the start gains work, and reduces if the curve bends on the way.
  void on_finish(const Solution& /*solution*/, const State& /*state*/) override {
    if (run().method != Method::jewell || profile_.workload.iterations == 0) return;
    const int unsure = (start_gained_ ? 0 : 1) + (curve_bent_ ? 0 : 1);
    profile_[Feature::every_step].reach(has_shifted_ && has_reduced_ ? std::min(unsure, 1)
                                                                     : 1 + unsure);
  }

  void note_tie(std::ptrdiff_t equals) {
    if (equals > 1) profile_[Feature::ties].reach(Nearness::kInTheKey);
  }

  void on_move(const Step& step, const TimesMoved& move) {
    // A least total cost lies where some arc meets its limit, which is no tie.
    const bool stop_counts = goal_of(project().problem()) != Goal::least_total_cost;
    const auto binds = [&](const Candidate& limit) {
      return limit.value == move.delta && (limit.arc || stop_counts);
    };
    if (with_ties_ && !move.delta.has_m()) {
      note_tie(std::count_if(move.candidates.begin(), move.candidates.end(), binds));
    }
    if (move.step == MoveStep::shift) {
      has_shifted_ = true;
      start_gained_ = move.objective > first_work_;
      return;
    }
    curve_bent_ |= profile_.workload.iterations > 0 && step.before.flow_value != last_flow_value_;
    last_flow_value_ = step.before.flow_value;
    ++profile_.workload.iterations;
    profile_.widest_step = std::max(profile_.widest_step, static_cast<int>(move.durations.size()));

    std::vector<char> labelled(network().node_count());
    for (const NodeIndex node : move.labelled) labelled[node] = 1;
    for (ArcIndex arc = 0; arc < network().arc_count(); ++arc) {
      const int side = labelled[network().arc(arc).head] - labelled[network().arc(arc).tail];
      if (move.step == MoveStep::stretch && side < 0) note_leaving_arc(step, arc);
      if (move.step == MoveStep::compress && side > 0) note_entering_arc(step, arc);
    }
    if (labels_backwards(step)) note_backward_labels(step, move.labelled);
    if (run().method != Method::fulkerson) return;
    note_pause(step, move);
    if (with_ties_) note_equal_cuts(step);
  }

  // The sweep also stops for events that are not critical, which a table of crashes does not show.
  void note_pause(const Step& step, const TimesMoved& move) {
    std::vector<std::pair<ArcIndex, bool>> changes;
    changes.reserve(move.durations.size());
    for (const Change& change : move.durations) {
      changes.emplace_back(change.index, change.value < step.before.durations[change.index]);
    }
    if (changes == last_changes_) ++profile_.workload.pauses;
    last_changes_ = std::move(changes);
  }

  void note_leaving_arc(const Step& step, ArcIndex arc) {
    Nearness& give_back = profile_[Feature::give_back];
    if (!project().is_location(arc)) return give_back.reach(3);
    const auto bounds = work_bounds(project(), step.before.x);
    const Arc& ends = network().arc(arc);
    const bool avoidable =
        AlternativeOptima(network(), bounds, step.before.times).can_shrink(ends) ||
        AlternativeOptima(network(), bounds, step.after.times).can_grow(ends);
    give_back.reach(avoidable ? Nearness::kInTheKey : Nearness::kOnEveryRoute);
  }

  void note_entering_arc(const Step& step, ArcIndex arc) {
    Nearness& lengthening = profile_[Feature::lengthening];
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
  void note_backward_labels(const Step& step, const std::vector<NodeIndex>& needed) {
    Nearness& nearness = profile_[Feature::backward_label];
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

  // Halfway through a step, every other way to make it shows as a span that can change.
  void note_equal_cuts(const Step& step) {
    std::vector<Time> times = step.before.times;
    for (NodeIndex node = 0; node < times.size(); ++node) {
      times[node] = (times[node] + step.after.times[node]) / 2;
    }
    const AlternativeOptima optima(network(), sweep_bounds(step.before.x), times);
    for (ArcIndex arc = 0; arc < network().arc_count(); ++arc) {
      const Arc& ends = network().arc(arc);
      const Time slack = times[ends.head] - times[ends.tail] - normal_time(arc);
      if (slack < 0 && (optima.can_grow(ends) || optima.can_shrink(ends))) {
        profile_[Feature::ties].reach(Nearness::kOnEveryRoute);
      }
    }
  }

  std::vector<SpanBounds> sweep_bounds(const std::vector<Number>& x) const {
    std::vector<SpanBounds> bounds(x.size());
    for (ArcIndex arc = 0; arc < x.size(); ++arc) {
      const Number c = project().is_location(arc) ? 1 : project().slope(arc);
      const Time d = project().crash_time(arc);
      bounds[arc].least = x[arc] < c ? normal_time(arc) : d;
      if (x[arc] > 0) bounds[arc].greatest = x[arc] > c ? d : normal_time(arc);
    }
    return bounds;
  }

  Time normal_time(ArcIndex arc) const {
    if (run().method != Method::kobayashi || !project().is_location(arc)) {
      return project().normal_time(arc);
    }
    const auto& big_m = run().big_m;
    return big_m ? Time(*big_m) : Time::big_m();
  }

  const Network& network() const { return project().network(); }

  RunProfile& profile_;
  bool with_ties_;
  Time first_work_;
  Number last_flow_value_;
  std::vector<std::pair<ArcIndex, bool>> last_changes_;  // Each with whether it was shortened.
  bool has_shifted_ = false;
  bool has_reduced_ = false;
  bool start_gained_ = false;
  bool curve_bent_ = false;
};

}  // namespace

RunProfile profile_of(const Project& project, const Run& run, bool with_ties) {
  RunProfile profile;
  Observer observer(profile, with_ties);
  const SolverOptions options{.method = run.method, .big_m = run.big_m, .whole_curve = false};
  profile.solution = make_solver(project.kind(), options)->solve(project, &observer);
  const Solution& solution = profile.solution;

  Workload& workload = profile.workload;
  workload.events = static_cast<int>(project.network().node_count());
  workload.arcs = static_cast<int>(project.network().arc_count());
  workload.out_of_reach = misses_deadline(project, solution);
  if (project.kind() == Kind::critical_path) {
    const Number paths = critical_paths(Schedule(project, solution.durations), 0).count;
    workload.critical_paths =
        static_cast<int>(std::min<Number>(paths, 1000).to_int64().value_or(0));
  }
  if (workload.critical_paths > 1 || (with_ties && project.kind() == Kind::divisible &&
                                      has_several_allocations(project, solution))) {
    profile[Feature::ties].reach(Nearness::kOnEveryRoute);
  }
  // The last step divides by the flow value, so that must be above 1.
  const bool divides = solution.flow && solution.flow->value > 1;
  profile[Feature::fractional].reach(!solution.duration.is_integer() ? Nearness::kOnEveryRoute
                                     : divides                       ? 2
                                                                     : 4);
  return profile;
}

}  // namespace cpmtrace
