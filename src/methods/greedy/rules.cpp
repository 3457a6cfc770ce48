#include "base/format.hpp"
#include "methods/flow/flow_rules.hpp"
#include "methods/flow/marking/markers.hpp"
#include "methods/greedy/audit.hpp"
#include "methods/greedy/greedy.hpp"
#include "methods/greedy/routes.hpp"
#include "methods/kinds/answer_entry.hpp"
#include "methods/mark.hpp"
#include "methods/registry.hpp"
#include "model/costs.hpp"
#include "model/schedule.hpp"
#include "trace/general_step.hpp"
#include "trace/replay.hpp"

namespace cpmtrace {
namespace {

constexpr std::string_view kGreedySteps =
    "# One line a round, as many as you need. Copy this, less its first '#':\n"
    "#  - {shorten: [ACTIVITY, ...], by: NUMBER, duration: NUMBER, cost: NUMBER}\n"
    "# by: what each of these activities, and the project, is shortened by.\n"
    "# duration, cost: optional; the project's duration and direct cost after the\n"
    "#     round, with the normal costs included.\n"
    "# In the problem file, 'duration' is D, 'crash_duration' is d, and 'cost' is the\n"
    "# normal cost.\n"
    "# A line from another problem:\n"
    "#    {shorten: [P, R], by: 2, duration: 38, cost: 910}\n";

bool is_faultless(const Marking& marking) { return marking.first_error() == nullptr; }

class GreedyRules : public FlowRules {
 public:
  Text title(const Run& /*run*/) const override { return "Crashing by the greedy rule"; }

  std::unique_ptr<checking::Audit> audit(const Project& project, const Run& run) const override {
    return greedy::make_audit(project, run);
  }

  // The work is held to the route that does it most justice.
  Marking mark(const Project& project, const Run& run, const Worksheet& worksheet,
               const MarkOptions& options) const override {
    const auto mark_along = [&](greedy::Route route) {
      return checking::mark_flow_method(
          checking::Rules::without_lengthening(project, run, std::move(route.answer),
                                               std::move(route.stages)),
          worksheet, options, false);
    };
    Marking best = mark_along(greedy::route_from(project, {normal_times(project)}));
    if (best.is_empty() || (is_faultless(best) && best.score() == 1)) return best;
    const auto consider = [&](greedy::Route route) {
      Marking other = mark_along(std::move(route));
      if (std::pair(is_faultless(other), other.score()) >
          std::pair(is_faultless(best), best.score()))
        best = std::move(other);
    };
    // Right rounds that reach the goal are a route of their own, however many ties there are.
    if (faults_in(best) == 0 && best.reached.complete &&
        goal_of(project.problem()) != Goal::least_total_cost) {
      std::vector<Number> reached;
      for (const Time& duration : best.reached.durations) reached.push_back(duration.constant());
      if (best.reached.duration >= project.problem().deadline.value_or(0) &&
          reached != normal_times(project))
        consider(greedy::route_from(project, {normal_times(project), std::move(reached)}));
    }
    greedy::Routes routes = greedy::all_routes(project);
    for (greedy::Route& route : routes.distinct) consider(std::move(route));
    if (!routes.is_complete && !is_faultless(best))
      best.notices.emplace_back(
          "the ties are too many to try them all, so name the activities of each round");
    return best;
  }

  std::string blank(const Project& project, const Run& /*run*/) const override {
    return fmt::format("steps:\n{}\n{}", kGreedySteps, blank_answer(project));
  }

  Worksheet solved(const Project& project, const Run& run) const override {
    Recording recording;
    Worksheet worksheet{.answer =
                            answer_entry(project, solve(project, options_for(run), &recording))};
    check_worksheet_length(project, recording.steps.size(), project.problem().source);
    for (const GeneralStep& step : recording.steps) {
      const auto number = [&](const char* name) {
        return find_named(step.numbers, name)->constant();
      };
      const Number duration = number("duration");
      Entry& entry = worksheet.steps.emplace_back(Entry{
          .delta = number("by").str(), .duration = duration.str(), .cost = number("cost").str()});
      for (const ArcIndex arc : step.activities.front().second)
        entry.shorten.push_back(project.arc_name(arc));
      if (!worksheet.answer.total_cost.empty())
        entry.total_cost =
            (number("cost") + project_costs(project.problem(), duration).sum()).str();
    }
    return worksheet;
  }

  std::vector<StepTool> tools(const Project& project, const Marking& /*marking*/) const override {
    return {{"Crash", "Click the activities to shorten.", "shorten", {{"delta", "Time saved"}}},
            answer_tool(project)};
  }
};

}  // namespace

const MethodRules& greedy_rules() {
  static const GreedyRules rules;
  return rules;
}

}  // namespace cpmtrace
