// The further questions on a sheet, in a worksheet and in the lab.
#include <algorithm>

#include "base/format.hpp"
#include "base/yaml_text.hpp"
#include "cpmtrace/error.hpp"
#include "methods/critical_path/slip.hpp"
#include "methods/invention/sheet_forms.hpp"
#include "methods/planning/own_task.hpp"
#include "methods/planning/planning.hpp"
#include "methods/planning/questions.hpp"
#include "methods/registry.hpp"
#include "model/delay.hpp"
#include "model/presentation.hpp"
#include "worksheet/written.hpp"

namespace cpmtrace {
namespace {

// The same for every problem, so that a form says nothing of how many are needed.
constexpr std::size_t kDummyRows = 6;

std::vector<Text> activity_ids(const Project& project) {
  return each(project.problem().activities,
              [](const Activity& activity) { return Text(activity.id); });
}

void replace_all(std::string& text, std::string_view old, const std::string& with) {
  for (std::size_t at = 0; (at = text.find(old, at)) != std::string::npos; at += with.size())
    text.replace(at, old.size(), with);
}

Text paths_asked(const Questions& asked) {
  return asked.paths == 1 ? Text("the longest path")
                          : say("the @ longest paths, or all if there are fewer", asked.paths);
}

}  // namespace

const OwnTask* own_task(const Project& project) {
  switch (project.problem().task) {
    case Task::find_slip:
      return project.kind() == Kind::time_cost ? &crash_slip_task() : &pass_slip_task();
    case Task::explain_dummies:
      return &dummies_task();
    case Task::early_gantt:
    case Task::late_gantt:
      return &gantt_task();
    default:
      return nullptr;
  }
}

bool task_allows(const Project& project, const Descriptor& method) {
  return own_task(project) == nullptr || method.is_usual || method.node_form_of;
}

void require_task_allows(const Project& project, const Descriptor& method) {
  if (task_allows(project, method)) return;
  throw InputError(
      project.problem().source, 0,
      fmt::format(
          "that task goes only with the algorithm '{}'; leave out the task, or the other algorithm",
          usual_method(project.kind()).name()));
}

std::string blank_with_planning(const Project& project, Method method, std::string blank) {
  if (const OwnTask* task = own_task(project)) return task->blank(project);
  const Questions asked(project, method);
  std::string floats;
  for (const FurtherFloat& which : asked.floats) floats += fmt::format(", {}: ", which.key);
  replace_all(blank, ", ff: }\n", fmt::format(", ff: {}}}\n", floats));
  if (asked.delay) blank += "  planned_duration:   # without the delay\n";
  if (asked.paths > 0)
    blank +=
        fmt::format("  path_lengths:   # of {}: {{P-Q-R: 12, ...}}\n", paths_asked(asked).plain());
  if (!asked.network) return blank;
  std::string network =
      "# Number the events as you like. For each dummy, add a line such as\n#  - {activity: dummy, "
      "from: 2, to: 3}\nnetwork:\n";
  for (const Activity& activity : project.problem().activities)
    network += fmt::format("  - {{activity: {}, from: , to: }}\n", yaml_scalar(activity.id));
  return has_durations(project) ? network + "\n" + blank : network;
}

Worksheet solved_with_planning(const Project& project, Method method, Worksheet solved) {
  if (const OwnTask* task = own_task(project)) return task->solved(project);
  const Questions asked(project, method);
  if (!asked.floats.empty()) {
    const Schedule schedule(project, normal_times(project));
    for (ArcIndex arc = 0; arc < project.problem().activities.size(); ++arc) {
      for (const FurtherFloat& which : asked.floats)
        solved.steps[arc].*which.member = cell_of(further_float(schedule, which, arc));
    }
  }
  for (const PathWithLength& path :
       asked.paths == 0 ? std::vector<PathWithLength>{}
                        : longest_paths(project, normal_times(project), asked.paths).longest) {
    Names names;
    for (const ArcIndex arc : path.arcs) {
      if (!project.is_dummy(arc)) names.push_back(project.arc_name(arc));
    }
    solved.answer.path_lengths.push_back({join(names, ", "), path.length.str()});
  }
  if (asked.delay) {
    const Project plan(without_delays(project.problem()));
    solved.answer.planned_duration = Schedule(plan, normal_times(plan)).duration().str();
  }
  if (!asked.network) return solved;
  if (!has_durations(project)) solved = {};
  Entry& drawing = *solved.steps.emplace(solved.steps.begin());
  const Network& network = project.network();
  for (ArcIndex arc = 0; arc < network.arc_count(); ++arc) {
    const std::size_t dummy = arc + 1 - project.problem().activities.size();
    drawing.network.push_back(
        {project.is_dummy(arc) ? fmt::format("dummy {}", dummy) : project.arc_name(arc),
         network.node_name(network.arc(arc).tail) + "-" +
             network.node_name(network.arc(arc).head)});
  }
  return solved;
}

void set_planning_tasks(const Phrases& words, Method method, Section& task, Section& working) {
  const Project& project = words.project();
  const OwnTask* own = own_task(project);
  if (own != nullptr || is_only_drawn(project)) {
    task.blocks.clear();
    working.blocks.clear();
  }
  if (own != nullptr) return own->set_task(words, task, working);
  const Questions asked(project, method);
  if (task.blocks.empty() || !std::holds_alternative<Bullets>(task.blocks.front()))
    task.blocks.emplace(task.blocks.begin(), Bullets{});
  auto& items = std::get<Bullets>(task.blocks.front()).items;
  Section further;
  if (asked.network) {
    items.emplace(items.begin(),
                  "Draw the network, with each activity as an arrow and dummies where you need "
                  "them. Number the events as you like, and list each arrow's two events.");
    std::vector<Text> rows = activity_ids(project);
    rows.insert(rows.end(), kDummyRows, "dummy");
    working.blocks.insert(working.blocks.begin(), {Paragraph{say("**The network**")},
                                                   blank_form({"Activity", "From", "To"}, rows)});
  }
  if (!asked.floats.empty()) {
    std::vector<Text> headers =
        each(asked.floats, [](const FurtherFloat& which) { return Text(which.heading); });
    items.push_back(say("Find each activity's interfering float and independent float@.",
                        project.problem().deadline ? say(", and its float to the deadline of @",
                                                         *project.problem().deadline)
                                                   : Text()));
    headers.insert(headers.begin(), "Activity");
    further.tell("**More floats**");
    further.add(blank_form(headers, activity_ids(project)));
  }
  if (asked.paths > 0) {
    items.push_back(say("List @, with the length of each.", paths_asked(asked)));
    further.tell("**The paths**");
    further.add(blank_form({"Path", "Duration"}, std::vector<Text>(asked.paths)));
  }
  if (asked.delay) {
    items.emplace_back(
        "The duration and the critical paths are those with the delay. Also give the planned "
        "duration. The passes may be with the delay or without it.");
    if (auto* results = std::get_if<Table>(&working.blocks.back())) {
      results->columns.insert(results->columns.begin(), words_column("Planned duration"));
      for (auto& row : results->rows) row.emplace_back();
    }
  }
  // The answer, with its heading, stays last.
  if (!further.blocks.empty())
    working.blocks.insert(working.blocks.end() - 2, further.blocks.begin(), further.blocks.end());
  if (items.empty()) task.blocks.erase(task.blocks.begin());
}

exercise::Quiz quiz_with_planning(const Project& project, const Run& run,
                                  const Solution& solution) {
  if (const OwnTask* task = own_task(project)) return task->quiz(project);
  if (is_only_drawn(project)) {
    throw InputError(project.problem().source, 0,
                     "a Moodle question cannot mark a drawing, and without durations there is "
                     "nothing else to ask; use --lab in place of --moodle");
  }
  exercise::Quiz quiz = design_of(run).quiz(project, run, solution);
  const Questions asked(project, descriptor_of(run.method).node_form_of.value_or(run.method));
  if (asked.network) quiz.note = say("Draw the network on paper first. @", quiz.note);
  const Schedule schedule(project, normal_times(project));
  for (const FurtherFloat& which : asked.floats) {
    quiz.columns.emplace_back(which.heading);
    for (ArcIndex arc = 0; arc < quiz.rows.size(); ++arc)
      quiz.rows[arc].push_back(further_float(schedule, which, arc));
  }
  if (!asked.floats.empty())
    quiz.note +=
        " Interfering float is total less free float. Give a negative independent float as 0.";
  if (!asked.floats.empty() && project.problem().deadline)
    quiz.note += say(" The deadline is @.", *project.problem().deadline);
  if (asked.delay) {
    const Project plan(without_delays(project.problem()));
    quiz.note += " Give every value with the delay, but for the planned duration.";
    quiz.items.push_back({"The planned duration, without the delay:",
                          Schedule(plan, normal_times(plan)).duration(), 2});
  }
  if (asked.paths == 0) return quiz;
  const LongestPaths paths = longest_paths(project, normal_times(project), asked.paths);
  for (std::size_t k = 1; k < paths.longest.size(); ++k)
    quiz.items.push_back(
        {say("The length of path number @, when all paths are listed from the longest down:",
             k + 1),
         paths.longest[k].length});
  return quiz;
}

std::vector<StepTool> tools_with_planning(const Project& project, Method method,
                                          std::vector<StepTool> tools) {
  if (const OwnTask* task = own_task(project)) return task->tools(project);
  if (is_only_drawn(project) && project.problem().task == Task::draw_network) return {};
  if (in_nodes(project)) {
    std::erase_if(tools, [](const StepTool& tool) {
      return tool.picks == "event" || tool.picks == "path" || tool.picks == "labelled";
    });
  }
  const Questions asked(project, method);
  for (StepTool& tool : tools) {
    if (tool.is_answer && asked.delay)
      tool.fields.push_back({"planned_duration", "Planned duration"});
    if (tool.picks != "activity") continue;
    for (const FurtherFloat& which : asked.floats)
      tool.fields.push_back({std::string(which.key), std::string(which.heading)});
  }
  if (asked.paths > 0) {
    tools.insert(tools.end() - 1,
                 {"Path",
                  say("List @: click the activities of one in order, and give its length.",
                      paths_asked(asked))
                      .plain(),
                  "path_lengths",
                  {{"length", "Length"}}});
  }
  return tools;
}

figure::NodeScene reached_boxes(const Project& project, const Worksheet& worksheet,
                                const Marking& marking) {
  if (own_task(project) == &pass_slip_task()) return slipped_boxes(slipped_passes(project));
  std::vector<Number> durations = normal_times(project);
  for (ArcIndex arc = 0; arc < marking.reached.durations.size(); ++arc)
    durations[arc] = marking.reached.durations[arc].constant();
  if (project.kind() != Kind::critical_path) return figure::filled_boxes({project, durations});
  figure::NodeScene scene = figure::blank_boxes(project);
  const checking::Glossary glossary(project);
  for (const Entry& entry : worksheet.steps) {
    const auto arc = glossary.find(checking::Glossary::Sort::activity, entry.activity);
    if (!arc || project.is_dummy(*arc)) continue;
    auto& box = scene.activities[*arc];
    for (const BoxColumn& column : kBoxColumns) {
      if (!(entry.*column.member).empty())
        box[column.cell].text = (entry.*column.member).front().text;
    }
    if (!entry.total_float.empty()) box.critical = entry.total_float.front().text == "0";
  }
  return scene;
}

}  // namespace cpmtrace
