// Jewell's method: climb the work curve F(T) from T0 until W = U.
//
// Notation: v are the event times and x the flow, of value Q. span = v_j - v_i, and gap = span - T,
// with T = 0 on a location. W is the sum of the locations' spans. low is 1 on a location, else 0.
//
// Invariant: every gap is at least 0, and an arc with x > low has gap 0. Once every location is
// covered (x >= 1), that makes W the most work which fits in the present duration.
//
// Steps: starting_procedure() covers the locations by cover() and shift(), at duration T0. Then
// minimal_flow() lowers Q by reduce() and lengthens the project by stretch().

#include "methods/jewell/jewell.hpp"

#include "methods/flow/divisible_answer.hpp"
#include "methods/flow/labelling.hpp"
#include "model/curve.hpp"
#include "model/schedule.hpp"
#include "trace/changes.hpp"
#include "trace/crossing.hpp"

namespace cpmtrace {
namespace {

class Jewell {
 public:
  Jewell(const Project& project, Reporter& reporter)
      : project_(project),
        network_(project.network()),
        reporter_(reporter),
        v_(earliest_times(network_, normal_times(project))),
        x_(network_.arc_count()) {
    Started started{.times = {v_.begin(), v_.end()}};
    for (ArcIndex arc = 0; arc < network_.arc_count(); ++arc) {
      if (!project.is_location(arc)) continue;
      started.durations.push_back({arc, span(arc)});
      W_ += span(arc);
    }
    started.objective = W_;
    reporter_.report(std::move(started));
  }

  // Finds the most work that fits in T0. Locations are covered in file order.
  void starting_procedure() {
    reporter_.report(PhaseBegan{Phase::starting_procedure});
    for (ArcIndex arc = 0; arc < network_.arc_count(); ++arc) {
      while (x_[arc] < low(arc)) {
        const auto [i, j] = network_.arc(arc);
        const Labelling labels = label({.source = j, .target = i, .location = arc});
        if (labels.reached_target()) {
          cover(arc, labels.path());
        } else {
          shift(labels);
        }
      }
    }
    curve_.push_back({v_.back(), W_});
  }

  void minimal_flow(const Number& U) {
    if (W_ < U) reporter_.report(PhaseBegan{Phase::minimal_flow});
    while (W_ < U) {
      const Labelling cut = reduce_to_a_cut();
      auto candidates = gaps_leaving(cut);
      candidates.push_back({Limit::stop, std::nullopt, (U - W_) / Q_});
      stretch(cut, std::move(candidates));
    }
  }

  // The slope of F to the right of the present duration.
  Number next_slope() {
    reduce_to_a_cut();
    return Q_;
  }

  // Climbs on until a cut is left by no arc: from there F is a straight line.
  void climb_to_the_last_breakpoint() {
    while (true) {
      const Labelling cut = reduce_to_a_cut();
      auto candidates = gaps_leaving(cut);
      if (candidates.empty()) return;
      stretch(cut, std::move(candidates));
    }
  }

  const std::vector<Number>& times() const { return v_; }
  Flow flow() const { return {Q_, x_}; }
  const Number& work() const { return W_; }
  const Curve& curve() const { return curve_; }

 private:
  Number span(ArcIndex arc) const {
    return v_[network_.arc(arc).head] - v_[network_.arc(arc).tail];
  }
  Number gap(ArcIndex arc) const { return span(arc) - project_.normal_time(arc); }
  Number low(ArcIndex arc) const { return project_.is_location(arc) ? 1 : 0; }

  // The two labelling rules. The return arc, of the starting procedure only, passes either way.
  std::optional<Crossing> rule(ArcIndex arc, Direction direction) const {
    const bool along = direction == Direction::along;
    if (arc == kReturnArc) return Crossing{arc, along ? Rule::along_return : Rule::against_return};
    if (along && gap(arc) == 0) return Crossing{arc, Rule::along_tight};
    if (!along && x_[arc] > low(arc)) {
      return Crossing{arc, Rule::against_surplus, x_[arc] - low(arc)};
    }
    return std::nullopt;
  }

  Labelling label(const SearchBegan& search) const {
    Labelling labels(network_, search, [this](ArcIndex arc, Direction d) { return rule(arc, d); });
    labels.report_to(reporter_);
    return labels;
  }

  // Sends 1 round the cycle made of the location and the path back to its tail.
  void cover(ArcIndex location, std::vector<Crossing> path) {
    x_[location] += 1;
    send({.step = FlowStep::cover, .path = std::move(path), .amount = 1, .x = {{location, 1}}});
  }

  // Raises the labelled events until an arc that leaves them is tight. The duration stays T0.
  void shift(const Labelling& cut) {
    raise(cut, plan_move(MoveStep::shift, cut, gaps_leaving(cut)));
  }

  // Takes eps off the flow, along a path from the last event back to the first.
  void reduce(std::vector<Crossing> path) {
    const Number eps = least_room(path).value_or(0);
    Q_ -= eps;
    send({.step = FlowStep::reduce, .path = std::move(path), .amount = eps});
  }

  Labelling reduce_to_a_cut() {
    while (true) {
      Labelling labels = label({.source = network_.last(), .target = network_.first()});
      if (!labels.reached_target()) return labels;
      reduce(labels.path());
    }
  }

  // Raises the labelled events: T grows by delta and W by Q delta.
  void stretch(const Labelling& cut, std::vector<Candidate> candidates) {
    raise(cut, plan_move(MoveStep::stretch, cut, std::move(candidates)));
    curve_.push_back({v_.back(), W_});
  }

  std::vector<Candidate> gaps_leaving(const Labelling& cut) const {
    std::vector<Candidate> candidates;
    for (ArcIndex arc = 0; arc < network_.arc_count(); ++arc) {
      if (cut.is_left_by(network_.arc(arc))) candidates.push_back({Limit::gap, arc, gap(arc)});
    }
    return candidates;
  }

  void send(FlowSent step) {
    for (const Crossing& crossing : step.path) {
      const Number change = goes_along(crossing) ? step.amount : -step.amount;
      if (crossing.arc == kReturnArc) {
        Q_ += change;
      } else {
        step.x.push_back({crossing.arc, x_[crossing.arc] += change});
      }
    }
    put_in_order(step.x);
    step.flow_value = Q_;
    reporter_.report_step(std::move(step));
  }

  void raise(const Labelling& cut, TimesMoved step) {
    const Number& delta = step.delta.constant();
    // Keeps v_1 = 0: if the first event rises, lower the unlabelled events instead.
    const bool lower_the_rest = cut.has_label(network_.first());
    for (NodeIndex node = 0; node < v_.size(); ++node) {
      if (cut.has_label(node) == lower_the_rest) continue;
      step.times.push_back({node, v_[node] += lower_the_rest ? -delta : delta});
    }
    for (ArcIndex arc = 0; arc < network_.arc_count(); ++arc) {
      const bool gives_back = cut.is_left_by(network_.arc(arc));
      if (project_.is_location(arc) && (gives_back || cut.is_entered_by(network_.arc(arc)))) {
        W_ += gives_back ? -delta : delta;
        step.durations.push_back({arc, span(arc)});
      }
    }
    step.duration = v_.back();
    step.objective = W_;
    reporter_.report_step(std::move(step));
  }

  const Project& project_;
  const Network& network_;
  Reporter& reporter_;
  std::vector<Number> v_;
  std::vector<Number> x_;
  Number Q_;
  Number W_;
  Curve curve_;
};

}  // namespace

Solution JewellSolver::solve(const Project& project, EventSink* sink) const {
  const Number U = work_of(project);
  Reporter reporter(sink, options_);
  reporter.begin(project, {Method::jewell});
  Jewell jewell(project, reporter);
  jewell.starting_procedure();
  jewell.minimal_flow(U);
  Solution solution = divisible_answer(project, jewell.times(), jewell.flow());

  reporter.fall_silent();
  if (jewell.work() == U) solution.marginal_time = 1 / jewell.next_slope();
  if (options_.whole_curve) jewell.climb_to_the_last_breakpoint();
  solution.whole_curve = options_.whole_curve;
  solution.last_slope = jewell.next_slope();
  solution.curve = work_breakpoints(jewell.curve(), solution.last_slope, solution.duration);
  return finish(std::move(solution), sink);
}

}  // namespace cpmtrace
