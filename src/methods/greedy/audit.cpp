#include "methods/greedy/audit.hpp"

#include <algorithm>

#include "methods/flow/rules/rules.hpp"
#include "methods/greedy/greedy.hpp"
#include "methods/greedy/routes.hpp"
#include "model/costs.hpp"
#include "model/schedule.hpp"
#include "trace/general_step.hpp"

namespace cpmtrace::greedy {
namespace {

using checking::expect;
using checking::refuse_trace;

template <typename Thing>
const Thing& required(const GeneralStep::Named<Thing>& things, std::string_view name) {
  const Thing* thing = find_named(things, name);
  if (thing == nullptr)
    refuse_trace(std::string(name), "", "A round of the greedy rule must give this.");
  return *thing;
}

class RoundAudit : public checking::Audit {
 public:
  RoundAudit(const Project& project, const Run& run)
      : project_(project),
        rules_(checking::Rules::without_lengthening(project, run, {}, {normal_times(project)})),
        at_(rules_.start()),
        passed_{{at_.duration().constant(), at_.objective.constant()}} {}

  void confirm(const Event& event) override {
    if (const auto* finished = std::get_if<Finished>(&event)) check_answer(finished->solution);
  }

  void confirm_step(const GeneralStep& step) override {
    const Time& by = required(step.numbers, kBy);
    if (by <= 0 || by.has_m()) refuse_trace(kBy, by.str(), "A round saves a positive time.");
    Number slope;
    std::vector<Time> durations = at_.durations;
    for (const ArcIndex arc : required(step.activities, kShorten)) {
      slope += project_.slope(arc);
      if ((durations[arc] -= by) >= project_.crash_time(arc)) continue;
      refuse_trace(kShorten, project_.arc_name(arc), "That takes it below its crash time.");
    }
    auto [flows, least] = rules_.best_rate(at_);
    if (!least) refuse_trace(kShorten, "", "A critical path is fully crashed already.");
    expect("price of the activities shortened", slope, *least);
    expect(kSlope, required(step.numbers, kSlope), slope);
    checking::expect_changes("duration of", required(step.activity_values, kDurationValue),
                             at_.durations, durations,
                             [this](ArcIndex arc) { return project_.arc_name(arc); });

    const Time before = at_.duration();
    at_.flows = std::move(flows);
    rules_.set_durations(at_, std::move(durations));
    at_.objective = rules_.objective_of(at_);
    expect("time that the round saves", by, before - at_.duration());
    expect(kDuration, required(step.numbers, kDuration), at_.duration());
    expect(kCost, required(step.numbers, kCost), at_.objective);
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
  Curve passed_;
};

}  // namespace

std::unique_ptr<checking::Audit> make_audit(const Project& project, const Run& run) {
  return std::make_unique<RoundAudit>(project, run);
}

}  // namespace cpmtrace::greedy
