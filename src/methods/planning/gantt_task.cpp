// A Gantt chart at early or late starts. Its bars are one of the two passes, and are marked as
// that.
#include <algorithm>
#include <set>

#include "base/format.hpp"
#include "base/yaml_text.hpp"
#include "marking/scheme.hpp"
#include "methods/flow/marking/markers.hpp"
#include "methods/invention/sheet_forms.hpp"
#include "methods/planning/own_task.hpp"
#include "model/links.hpp"
#include "model/presentation.hpp"
#include "model/schedule.hpp"
#include "worksheet/written.hpp"

namespace cpmtrace {
namespace {

bool is_late_chart(const Project& project) { return project.problem().task == Task::late_gantt; }

Text chart_asked(const Project& project) {
  return say("each activity at its @ start, and its total float. The project starts @.",
             is_late_chart(project) ? "late" : "early",
             in_numbered_days(project.problem()) ? "on day 1" : "at 0");
}

struct GanttBar {
  ArcIndex activity;
  Number start;  // As it is shown.
  Number finish;
  Number total_float;
};

std::vector<GanttBar> gantt_bars(const Project& project) {
  const Schedule schedule(project, normal_times(project));
  std::vector<GanttBar> bars;
  for (ArcIndex arc = 0; arc < project.problem().activities.size(); ++arc) {
    const Number start =
        is_late_chart(project) ? schedule.late_start(arc) : schedule.early_start(arc);
    bars.push_back({arc, shown_start(project, start), start + schedule.duration(arc),
                    schedule.total_float(arc)});
  }
  return bars;
}

// The share of the activities that have a value under the key.
Number share_written(const Project& project, const Worksheet& worksheet, NamedValues Entry::*key) {
  const checking::Glossary glossary(project);
  std::set<ArcIndex> written;
  for (ArcIndex arc = 0; arc < project.problem().activities.size(); ++arc) {
    if (is_only_a_link(project, arc)) written.insert(arc);
  }
  const auto note = [&](const Entry& entry) {
    const NamedValues& values = entry.*key;
    for (std::size_t k = 0; k < values.size(); ++k) {
      const std::string& name = values[k].name.empty() ? entry.activity : values[k].name;
      written.insert(glossary.find(checking::Glossary::Sort::activity, name).value_or(k));
    }
  };
  std::for_each(worksheet.steps.begin(), worksheet.steps.end(), note);
  note(worksheet.answer);
  return Number(written.size()) / project.problem().activities.size();
}

class GanttTask : public OwnTask {
  Text question(const Phrases& words) const override {
    return say("A Gantt chart has a bar for each activity, on one time axis. Draw it with @",
               chart_asked(words.project()));
  }

  Text in_brief(const Phrases& words) const override {
    return say("starts: @", joined(each(gantt_bars(words.project()),
                                        [&](const GanttBar& bar) {
                                          return say("@ at @", words.arc(bar.activity), bar.start);
                                        }),
                                   ", "));
  }

  void set_task(const Phrases& words, Section& task, Section& working) const override {
    task.add(Bullets{{say("Draw the Gantt chart, with @", chart_asked(words.project())),
                      "Give the start and the finish of each bar, and the length of its float."}});
    working.add(blank_form({"Activity", "Start", "Finish", "Total float"},
                           each(words.project().problem().activities,
                                [](const Activity& activity) { return Text(activity.id); })));
  }

  exercise::Quiz quiz(const Project& project) const override {
    exercise::Quiz quiz{.note = "Read these off your chart.",
                        .columns = {"Start", "Finish", "Total float"}};
    for (const GanttBar& bar : gantt_bars(project))
      quiz.rows.push_back({bar.start, bar.finish, bar.total_float});
    return quiz;
  }

  std::string blank(const Project& project) const override {
    std::string text = fmt::format("# Give {}\nsteps:\n", chart_asked(project).plain());
    for (const Activity& activity : project.problem().activities)
      text +=
          fmt::format("  - {{activity: {}, start: , finish: , tf: }}\n", yaml_scalar(activity.id));
    return text;
  }

  Worksheet solved(const Project& project) const override {
    Worksheet worksheet;
    for (const GanttBar& bar : gantt_bars(project)) {
      worksheet.steps.push_back({.activity = project.arc_name(bar.activity),
                                 .total_float = cell_of(bar.total_float),
                                 .starts = cell_of(bar.start),
                                 .finishes = cell_of(bar.finish)});
    }
    return worksheet;
  }

  Marking mark(const Project& project, const Worksheet& worksheet,
               const MarkOptions& options) const override {
    const bool is_late = is_late_chart(project);
    const auto start = is_late ? &Entry::late_start : &Entry::early_start;
    const auto finish = is_late ? &Entry::late_finish : &Entry::early_finish;
    Worksheet passes = worksheet;
    const auto translate = [&](Entry& entry) {
      if (!entry.starts.empty()) entry.*start = std::exchange(entry.starts, {});
      if (!entry.finishes.empty()) entry.*finish = std::exchange(entry.finishes, {});
    };
    std::for_each(passes.steps.begin(), passes.steps.end(), translate);
    translate(passes.answer);
    MarkOptions strict = options;
    strict.require_whole_answer = true;
    Marking marking = checking::mark_critical_path(project, passes, strict);

    const Number bars = share_written(project, passes, start);
    marking.title = "The Gantt chart";
    marking.finished = marking.reached.complete = bars >= 1;
    marking.left_out.clear();
    if (share_written(project, passes, &Entry::total_float) < 1)
      marking.left_out.emplace_back("every total float");
    marking.next_step.reset();
    marking.next =
        marking.finished ? Text()
        : is_late
            ? "Place each bar as late as its successors allow, from the last to the first."
            : "Place each bar as early as its predecessors allow, from the first to the last.";
    const auto rescaled = [](const Part& part, const char* name, std::size_t marks,
                             const Number& most) {
      Part scaled = part_of(name, "Shared equally among the activities. A slip costs once.", marks,
                            std::min(most, Number(part.earned) / part.available));
      scaled.note = part.note;
      return scaled;
    };
    // The parts of the passes begin with the forward pass, the backward pass and the total floats.
    add_up(marking, {rescaled(marking.parts[is_late ? 1 : 0], "The bars", 70, bars),
                     rescaled(marking.parts[2], "The floats", 30, 1)});
    return marking;
  }

  std::vector<StepTool> tools(const Project& project) const override {
    StepTool chart{.label = "The chart",
                   .prompt = "Move each bar to its place, and give its total float.",
                   .is_answer = true};
    for (ArcIndex arc = 0; arc < project.problem().activities.size(); ++arc) {
      if (!is_only_a_link(project, arc))
        chart.fields.push_back(
            {"total_float " + project.arc_name(arc), "Float of " + project.arc_name(arc)});
    }
    return {std::move(chart)};
  }

  bool moves_bars() const override { return true; }
};

}  // namespace

const OwnTask& gantt_task() {
  static const GanttTask task;
  return task;
}

}  // namespace cpmtrace
