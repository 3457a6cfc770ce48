// What confirms a trace by activity. Worksheets are marked by the methods that these stand in for.
#include <algorithm>
#include <utility>

#include "methods/answer_rules.hpp"
#include "methods/flow/round_steps.hpp"
#include "methods/nodes/nodes.hpp"
#include "model/curve.hpp"
#include "model/links.hpp"
#include "model/schedule.hpp"
#include "trace/general_step.hpp"

namespace cpmtrace {
namespace {

using checking::expect;
using checking::refuse_trace;

void expect_shape(bool holds, const char* what) {
  if (!holds) refuse_trace("step", "", what);
}

class NodePassAudit : public checking::Audit {
 public:
  explicit NodePassAudit(const Project& project)
      : project_(project),
        links_(links_of(project)),
        schedule_(project, normal_times(project)),
        passes_(project.problem().activities.size()) {
    for (ArcIndex arc = 0; arc < passes_.size(); ++arc)
      count_ += is_only_a_link(project, arc) ? 0 : 1;
  }

  void confirm(const Event& event) override {
    if (!std::holds_alternative<Finished>(event)) return;
    expect("number of steps", steps_, 2 * count_);
    expect("duration", std::get<Finished>(event).solution.duration, schedule_.duration());
  }

  // The times are unique, so the schedule of the arrows, which shares no code with the steps, tells
  // them.
  void confirm_step(const GeneralStep& step) override {
    const bool forward = steps_++ < count_;
    const auto* subject = find_named(step.activities, kSubjectSet);
    expect_shape(step.name == (forward ? "forward" : "backward"),
                 "The forward pass times every activity, and then the backward pass does.");
    expect_shape(subject != nullptr && subject->size() == 1 &&
                     !is_only_a_link(project_, subject->front()) &&
                     step.activity_values.size() == 2,
                 "A step names one activity, and gives its start and its finish.");
    const ArcIndex arc = subject->front();
    const int done = forward ? 1 : 2;
    expect_shape(++passes_[arc] == done, "This pass has timed that activity already.");
    for (const Link& link : links_->into(arc))
      expect_shape(passes_[link.from] > 0, "A predecessor has no early times yet.");
    for (const std::size_t link : links_->out_of(arc)) {
      expect_shape(forward || passes_[(*links_)[link].to] == done,
                   "A successor has no late times yet.");
    }
    const auto expect_value = [&](std::string_view name, const Number& right) {
      const auto* changes = find_named(step.activity_values, name);
      expect_shape(changes != nullptr && changes->size() == 1 && changes->front().index == arc,
                   "A step gives the start and the finish of its own activity.");
      expect(std::string(name) + " of " + project_.arc_name(arc), changes->front().value, right);
    };
    expect_value(forward ? kEarlyStartValue : kLateFinishValue,
                 forward ? schedule_.early_start(arc) : schedule_.late_finish(arc));
    expect_value(forward ? kEarlyFinishValue : kLateStartValue,
                 forward ? schedule_.early_finish(arc) : schedule_.late_start(arc));
  }

 private:
  const Project& project_;
  std::shared_ptr<const Links> links_;
  Schedule schedule_;
  std::vector<int> passes_;  // How many have timed each activity.
  std::size_t count_ = 0;
  std::size_t steps_ = 0;
};

// A round is right if it stays on the optimal curve, whatever cut it takes. The tuned solver, which
// shares no code with the sweep, gives that curve.
class NodeCrashingAudit : public checking::Audit {
 public:
  explicit NodeCrashingAudit(const Project& project)
      : project_(project),
        curve_(solve(project).curve),
        durations_(normal_times(project)),
        duration_(curve_.back().duration) {}

  void confirm(const Event& event) override {
    if (!std::holds_alternative<Finished>(event)) return;
    const Solution& solution = std::get<Finished>(event).solution;
    expect("duration", solution.duration, duration_);
    Curve right = curve_;
    if (!solution.whole_curve && !solution.curve.empty()) {
      const Number shortest =
          std::clamp(solution.curve.front().duration, curve_.front().duration, duration_);
      std::erase_if(right, [&](const CurvePoint& point) { return point.duration <= shortest; });
      right.insert(right.begin(), {shortest, value_at(curve_, shortest)});
    }
    if (solution.curve != right)
      refuse_trace("curve", "", "It is not the cost curve of the problem.");
  }

  void confirm_step(const GeneralStep& step) override {
    const RoundFacts round = confirm_round(project_, step, durations_);
    duration_ = round.duration;
    expect("cost of these durations", round.cost, value_at(curve_, duration_));
  }

 private:
  const Project& project_;
  Curve curve_;
  std::vector<Number> durations_;
  Number duration_;
};

template <typename NodeAudit>
class NodeRules : public AnswerRules {
 public:
  std::unique_ptr<checking::Audit> audit(const Project& project,
                                         const Run& /*run*/) const override {
    return std::make_unique<NodeAudit>(project);
  }
};

}  // namespace

const MethodRules& node_pass_rules() {
  static const NodeRules<NodePassAudit> rules;
  return rules;
}

const MethodRules& node_crashing_rules() {
  static const NodeRules<NodeCrashingAudit> rules;
  return rules;
}

}  // namespace cpmtrace
