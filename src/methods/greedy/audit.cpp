#include "methods/greedy/audit.hpp"

#include <algorithm>

#include "methods/flow/round_steps.hpp"
#include "methods/flow/rules/rules.hpp"
#include "methods/greedy/greedy.hpp"
#include "methods/greedy/routes.hpp"
#include "model/costs.hpp"
#include "model/schedule.hpp"

namespace cpmtrace::greedy {
namespace {

using checking::expect;
using checking::refuse_trace;

class RoundAudit : public checking::Audit {
 public:
  RoundAudit(const Project& project, const Run& run)
      : project_(project),
        rules_(checking::Rules::without_lengthening(project, run, {}, {normal_times(project)})),
        at_(rules_.start()),
        durations_(normal_times(project)),
        passed_{{at_.duration().constant(), at_.objective.constant()}} {}

  void confirm(const Event& event) override {
    if (const auto* finished = std::get_if<Finished>(&event)) check_answer(finished->solution);
  }

  void confirm_step(const GeneralStep& step) override {
    auto [flows, least] = rules_.best_rate(at_);
    if (!least) refuse_trace("shorten", "", "A critical path is fully crashed already.");
    const RoundFacts round = confirm_round(project_, step, durations_);
    if (!round.changes.longer.empty())
      refuse_trace("lengthen", "", "The greedy rule never lengthens.");
    for (const ArcIndex arc : round.changes.shorter)
      expect("duration of " + project_.arc_name(arc), durations_[arc],
             at_.durations[arc] - round.by);
    expect("price of the activities shortened", round.slope, *least);
    at_.flows = std::move(flows);
    rules_.set_durations(at_, {durations_.begin(), durations_.end()});
    at_.objective = rules_.objective_of(at_);
    passed_.push_back({at_.duration().constant(), at_.objective.constant()});
  }

 private:
  // Beyond the last round, a whole curve depends on ties that the trace does not show.
  bool is_a_whole_curve(const Curve& curve) const {
    const auto is_it = [&](const Route& route) { return route.answer.curve == curve; };
    if (curve == solve(project_, {rules_.run().method}).curve) return true;
    const std::vector<Route> others = all_routes(project_).distinct;
    return std::any_of(others.begin(), others.end(), is_it);
  }

  void check_answer(const Solution& solution) const {
    expect("duration", solution.duration, at_.duration());
    for (ArcIndex arc = 0; arc < at_.durations.size(); ++arc)
      expect("duration of " + project_.arc_name(arc), solution.durations[arc], at_.durations[arc]);
    if (solution.flow || solution.proved_optimal)
      refuse_trace("proved_optimal", "", "The greedy rule proves no optimum.");

    const Curve& curve = solution.curve;
    const bool is_as_passed = curve == breakpoints(passed_);
    const bool is_whole = is_as_passed ? solution.duration == rules_.shortest() : !curve.empty();
    const auto lies_on_it = [&](const CurvePoint& point) {
      return value_at(curve, point.duration) == point.value;
    };
    if (!curve.empty() &&
        (is_whole != solution.whole_curve ||
         (!is_as_passed &&
          !(is_a_whole_curve(curve) && std::all_of(passed_.begin(), passed_.end(), lies_on_it))))) {
      refuse_trace("curve", "", "It is not what these rounds pay.");
    }
    const Problem& problem = project_.problem();
    if (goal_of(problem) == Goal::least_total_cost && !is_whole)
      refuse_trace("curve", "", "The whole curve is needed, to show where crashing stops paying.");
    expect("duration", solution.duration,
           std::clamp(stop_on(problem, curve).value_or(0), rules_.shortest(),
                      passed_.front().duration));
  }

  const Project& project_;
  checking::Rules rules_;
  checking::Position at_;
  std::vector<Number> durations_;
  Curve passed_;
};

}  // namespace

std::unique_ptr<checking::Audit> make_audit(const Project& project, const Run& run) {
  return std::make_unique<RoundAudit>(project, run);
}

}  // namespace cpmtrace::greedy
