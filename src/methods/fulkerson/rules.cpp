#include "base/format.hpp"
#include "methods/flow/flow_rules.hpp"
#include "methods/fulkerson/fulkerson.hpp"
#include "methods/kinds/answer_entry.hpp"
#include "methods/mark.hpp"
#include "methods/registry.hpp"
#include "model/costs.hpp"
#include "trace/replay.hpp"

namespace cpmtrace {
namespace {

constexpr std::string_view kCrashing =
    "# One line a step, as many as you need. Copy one of these, less its first '#':\n"
    "#  - {shorten: [ACTIVITY, ...], by: NUMBER, duration: NUMBER, cost: NUMBER}\n"
    "#  - {shorten: [ACTIVITY, ...], lengthen: [ACTIVITY, ...], by: NUMBER}\n"
    "# by:       what each of these activities, and the project, changes by (delta).\n"
    "# lengthen: activities that were shortened before, and now take time back.\n"
    "# duration, cost: optional; the project's duration and direct cost after the\n"
    "#           step, with the normal costs included.\n"
    "# If you work by flows and cuts, write a line for each compression only, with\n"
    "# the activities whose durations change. In the problem file, 'duration' is D,\n"
    "# 'crash_duration' is d, and 'cost' is the normal cost.\n"
    "# A line from another problem:\n"
    "#    {shorten: [P, R], lengthen: [K], by: 2, duration: 38, cost: 910}\n";

// Writes a run down as a student would.
class Scribe : public Replay {
 public:
  Worksheet worksheet;

 private:
  void on_step(const Step& step) override {
    if (const auto* moved = std::get_if<TimesMoved>(&step.action)) write_crash(step, *moved);
    check_worksheet_length(project(), worksheet.steps.size(), project().problem().source);
  }

  // The sweep also pauses for events that are not critical, which a table of crashes does not show.
  void write_crash(const Step& step, const TimesMoved& moved) {
    Entry entry{.duration = moved.duration.str(), .cost = moved.objective.str()};
    for (const auto& [arc, duration] : moved.durations) {
      (duration < step.before.durations[arc] ? entry.shorten : entry.lengthen)
          .push_back(project().arc_name(arc));
    }
    if (goal_of(project().problem()) == Goal::least_total_cost) {
      entry.total_cost =
          (moved.objective + project_costs(project().problem(), moved.duration.constant()).sum())
              .str();
    }
    auto& steps = worksheet.steps;
    if (!steps.empty() && steps.back().shorten == entry.shorten &&
        steps.back().lengthen == entry.lengthen) {
      steps.pop_back();
    } else {
      last_delta_ = 0;
    }
    entry.delta = (last_delta_ += moved.delta).str();
    steps.push_back(std::move(entry));
  }

  Time last_delta_;
};

class FulkersonRules : public FlowRules {
 public:
  Text title(const Run& /*run*/) const override { return "Crashing"; }

  std::string blank(const Project& project, const Run& /*run*/) const override {
    return fmt::format("steps:\n{}\n{}", kCrashing, blank_answer(project));
  }

  Worksheet solved(const Project& project, const Run& run) const override {
    Scribe scribe;
    scribe.worksheet.answer = answer_entry(
        project, make_solver(project.kind(), options_for(run))->solve(project, &scribe));
    return std::move(scribe.worksheet);
  }

  std::vector<StepTool> tools(const Project& project, const Marking& /*marking*/) const override {
    return {{"Crash",
             "Click the activities that change, and give the time saved.",
             "shorten",
             {{"delta", "Time saved"}}},
            path_tool("Path"),
            cut_tool("Cut"),
            answer_tool(project)};
  }
};

}  // namespace

const MethodRules& fulkerson_rules() {
  static const FulkersonRules rules;
  return rules;
}

}  // namespace cpmtrace
