#include "base/format.hpp"
#include "base/yaml_text.hpp"
#include "methods/answer_rules.hpp"
#include "methods/critical_path/critical_path.hpp"
#include "methods/critical_path/pass_audit.hpp"
#include "methods/flow/marking/markers.hpp"
#include "methods/kinds/answer_entry.hpp"
#include "model/critical_paths.hpp"
#include "model/presentation.hpp"
#include "worksheet/written.hpp"

namespace cpmtrace {
namespace {

constexpr std::size_t kMostPathsListed = 20;

void write_passes(const Project& project, Worksheet& worksheet) {
  const Schedule schedule(project, normal_times(project));
  const auto cell = [](const Number& value) { return NamedValues{{"", value.str()}}; };
  for (ArcIndex arc = 0; arc < project.problem().activities.size(); ++arc) {
    worksheet.steps.push_back({.activity = project.arc_name(arc),
                               .early_start = cell(shown_start(project, schedule.early_start(arc))),
                               .early_finish = cell(schedule.early_finish(arc)),
                               .late_start = cell(shown_start(project, schedule.late_start(arc))),
                               .late_finish = cell(schedule.late_finish(arc)),
                               .total_float = cell(schedule.total_float(arc)),
                               .free_float = cell(schedule.free_float(arc))});
  }
  for (const auto& path : critical_paths(schedule, kMostPathsListed).first) {
    Names& names = worksheet.answer.critical_paths.emplace_back();
    for (const ArcIndex arc : path) names.push_back(project.arc_name(arc));
  }
}

// An activity's early start and late finish are the times of its two events.
void add_times_of_activities(const Project& project, const Worksheet& worksheet, State& state) {
  const Schedule schedule(project, normal_times(project));
  for (ArcIndex arc = 0; arc < project.problem().activities.size(); ++arc) {
    const auto [tail, head] = project.network().arc(arc);
    for (const Entry& entry : worksheet.steps) {
      if (entry.activity != project.arc_name(arc)) continue;
      if (!entry.early_start.empty()) state.early[tail] = schedule.early(tail);
      if (!entry.late_finish.empty()) state.late[head] = schedule.late(head);
    }
  }
}

figure::Sketch times_as_written(const Project& project, const Worksheet& worksheet) {
  using Sort = checking::Glossary::Sort;
  const checking::Glossary glossary(project);
  figure::Sketch sketch;
  sketch.times.resize(project.network().node_count());
  sketch.late_times = sketch.times;
  const auto put = [](const NamedValues& values, std::optional<Time>& place) {
    if (values.empty()) return;
    if (const auto written = checking::read_number(values.front().text, std::nullopt))
      place = written->value;
  };
  for (const Entry& entry : worksheet.steps) {
    if (const auto node = glossary.find(Sort::event, entry.event)) {
      put(entry.early, sketch.times[*node]);
      put(entry.late, sketch.late_times[*node]);
    } else if (const auto arc = glossary.find(Sort::activity, entry.activity)) {
      put(entry.early_start, sketch.times[project.network().arc(*arc).tail]);
      put(entry.late_finish, sketch.late_times[project.network().arc(*arc).head]);
    }
  }
  return sketch;
}

class CriticalPathRules : public AnswerRules {
 public:
  Text title(const Run& /*run*/) const override { return "The critical path method"; }

  std::unique_ptr<checking::Audit> audit(const Project& project,
                                         const Run& /*run*/) const override {
    return std::make_unique<checking::EventAudit<checking::PassAudit>>(
        checking::PassAudit(project));
  }

  Marking mark(const Project& project, const Run& /*run*/, const Worksheet& worksheet,
               const MarkOptions& options) const override {
    return checking::mark_critical_path(project, worksheet, options);
  }

  std::string blank(const Project& project, const Run& /*run*/) const override {
    std::string text =
        "# es, ef: early start and finish. ls, lf: late start and finish.\n"
        "# tf, ff: total and free float. The project starts ";
    text += in_numbered_days(project.problem()) ? "on day 1.\n" : "at 0.\n";
    text +=
        "# A line from another problem:\n"
        "#    {activity: P, es: 4, ef: 9, ls: 7, lf: 12, tf: 3, ff: 1}\n";
    if (!in_nodes(project))
      text += "# You may work by events instead: - {event: EVENT, early: NUMBER, late: NUMBER}\n";
    if (!in_nodes(project) && project.problem().task != Task::draw_network)
      text += events_comment(project);
    text += "steps:\n";
    for (const Activity& activity : project.problem().activities) {
      text += fmt::format("  - {{activity: {}, es: , ef: , ls: , lf: , tf: , ff: }}\n",
                          yaml_scalar(activity.id));
    }
    return text +
           "\nanswer:\n  duration:\n  critical_paths:   # all of them: [[ACTIVITY, ...], ...]\n";
  }

  Worksheet solved(const Project& project, const Run& run) const override {
    Worksheet worksheet = AnswerRules::solved(project, run);
    write_passes(project, worksheet);
    return worksheet;
  }

  std::vector<StepTool> tools(const Project& project, const Marking& /*marking*/) const override {
    StepTool answer = answer_tool(project);
    answer.prompt = "Click the critical activities, and give the project's duration.";
    answer.picks = "critical";
    return {{"Event",
             "Click an event, and give either of its times or both.",
             "event",
             {{"early", "Early time"}, {"late", "Late time"}},
             true},
            {"Activity",
             "Click an activity, and give any of its times and floats.",
             "activity",
             {{"early_start", "Early start"},
              {"early_finish", "Early finish"},
              {"late_start", "Late start"},
              {"late_finish", "Late finish"},
              {"total_float", "Total float"},
              {"free_float", "Free float"}},
             true},
            std::move(answer)};
  }

  figure::Scene reached_scene(const Project& project, const Worksheet& worksheet,
                              const Marking& marking, bool /*shows_flow*/) const override {
    State state{.early = marking.reached.early, .late = marking.reached.late};
    add_times_of_activities(project, worksheet, state);
    return figure::start_scene(project, figure::TightAt::duration, state);
  }

  OwnWork own_work(const Project& project, const Run& /*run*/, const Worksheet& worksheet,
                   bool /*shows_flow*/) const override {
    return {figure::sketch_scene(project, times_as_written(project, worksheet))};
  }
};

}  // namespace

const MethodRules& critical_path_rules() {
  static const CriticalPathRules rules;
  return rules;
}

}  // namespace cpmtrace
