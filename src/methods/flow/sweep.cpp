#include "methods/flow/sweep.hpp"

#include <algorithm>

#include "trace/changes.hpp"
#include "trace/crossing.hpp"

namespace cpmtrace {

// Starts from the earliest times at normal durations, with no flow.
Sweep::Sweep(const Network& network, std::vector<SweepArc> arcs, Objective objective,
             Reporter& reporter)
    : network_(network),
      arcs_(std::move(arcs)),
      objective_(std::move(objective)),
      reporter_(reporter),
      v_(network.node_count()),
      x_(network.arc_count()) {
  for (NodeIndex node = 0; node < v_.size(); ++node) {
    for (const ArcIndex arc : network.arcs_into(node)) {
      v_[node] = std::max(v_[node], v_[network.arc(arc).tail] + arcs_[arc].D);
    }
  }
  points_.push_back({duration(), objective_(extra_cost_), q_});
  Started started{.times = v_, .objective = points_.back().objective};
  for (ArcIndex arc = 0; arc < arcs_.size(); ++arc) {
    if (arcs_[arc].D > arcs_[arc].d) started.durations.push_back({arc, arcs_[arc].D});
    if (y(arc) > 0) started.y.push_back({arc, y(arc)});
  }
  reporter_.report(std::move(started));
  reporter_.report(PhaseBegan{Phase::sweep});
}

void Sweep::run(const StopRule& distance_to_stop) {
  while (crashed_path_.empty()) {
    const std::optional<Time> distance = distance_to_stop(*this);
    if ((distance && *distance <= 0) || find_crashed_path()) return;
    const Labelling labels(
        network_, {network_.first(), network_.last()},
        [this](ArcIndex arc, Direction direction) { return rule(arc, direction); });
    labels.report_to(reporter_);
    if (labels.reached_target()) {
      augment(labels.path());
    } else {
      compress(labels, distance);
    }
  }
}

void Sweep::run_to_the_shortest_duration() {
  run([](const Sweep& /*sweep*/) { return std::nullopt; });
}

// The four labelling rules, each with its room.
std::optional<Crossing> Sweep::rule(ArcIndex arc, Direction direction) const {
  const auto& [d, D, c] = arcs_[arc];
  const Number& x = x_[arc];
  const Time length = span(arc);
  if (direction == Direction::along) {
    if (length == d) return Crossing{arc, Rule::along_crashed};
    if (length == D && x < c) return Crossing{arc, Rule::along_normal, c - x};
  } else {
    if (length == D && x > 0) return Crossing{arc, Rule::against_normal, x};
    if (length == d && x > c) return Crossing{arc, Rule::against_crashed, x - c};
  }
  return std::nullopt;
}

// Looking for such a path first saves augmentations that could lead nowhere.
bool Sweep::find_crashed_path() {
  const Labelling labels(network_, {network_.first(), network_.last()},
                         [this](ArcIndex arc, Direction direction) {
                           const auto crossing = rule(arc, direction);
                           return crossing && !crossing->room ? crossing : std::nullopt;
                         });
  if (!labels.reached_target()) return false;
  for (const Crossing& crossing : labels.path()) crashed_path_.push_back(crossing.arc);
  labels.report_to(reporter_);
  reporter_.report_step(PathCrashed{crashed_path_});
  return true;
}

// Adds the least room to the path and to q.
void Sweep::augment(std::vector<Crossing> path) {
  FlowSent step{.step = FlowStep::augment, .amount = least_room(path).value_or(0)};
  for (const Crossing& crossing : path) {
    const ArcIndex arc = crossing.arc;
    const Number old_y = y(arc);
    step.x.push_back({arc, x_[arc] += goes_along(crossing) ? step.amount : -step.amount});
    if (y(arc) != old_y) step.y.push_back({arc, y(arc)});
  }
  put_in_order(step.x);
  put_in_order(step.y);
  step.path = std::move(path);
  step.flow_value = q_ += step.amount;
  reporter_.report_step(std::move(step));
}

std::vector<Candidate> Sweep::candidates_for_delta(const Labelling& cut) const {
  std::vector<Candidate> candidates;
  for (ArcIndex arc = 0; arc < arcs_.size(); ++arc) {
    const auto& [d, D, c] = arcs_[arc];
    if (cut.is_left_by(network_.arc(arc))) {
      candidates.push_back(span(arc) > D ? Candidate{Limit::gap, arc, span(arc) - D}
                                         : Candidate{Limit::crash, arc, span(arc) - d});
    } else if (cut.is_entered_by(network_.arc(arc)) && span(arc) < D) {
      // Lengthened again: the step that the greedy rule misses.
      candidates.push_back({Limit::lengthened, arc, D - span(arc)});
    }
  }
  return candidates;
}

// Lowers the unlabelled events by delta. The cost rises by q delta.
void Sweep::compress(const Labelling& cut, const std::optional<Time>& distance_to_stop) {
  auto candidates = candidates_for_delta(cut);
  if (distance_to_stop) candidates.push_back({Limit::stop, std::nullopt, *distance_to_stop});
  TimesMoved step = plan_move(MoveStep::compress, cut, std::move(candidates));
  for (const Candidate& candidate : step.candidates) {
    if (!candidate.arc || candidate.limit == Limit::gap) continue;
    const Time now = span(*candidate.arc);
    step.durations.push_back(
        {*candidate.arc, candidate.limit == Limit::crash ? now - step.delta : now + step.delta});
  }
  for (NodeIndex node = 0; node < v_.size(); ++node) {
    if (!cut.has_label(node)) step.times.push_back({node, v_[node] -= step.delta});
  }
  extra_cost_ += step.delta * q_;
  points_.push_back({duration(), objective_(extra_cost_), q_});
  step.duration = duration();
  step.objective = objective();
  reporter_.report_step(std::move(step));
}

std::vector<Number> Sweep::plain_times() const {
  std::vector<Number> times;
  times.reserve(v_.size());
  for (const Time& time : v_) times.push_back(time.constant());
  return times;
}

}  // namespace cpmtrace
