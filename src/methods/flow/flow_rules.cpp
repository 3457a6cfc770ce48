#include "methods/flow/flow_rules.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "methods/flow/marking/fault_words.hpp"
#include "methods/flow/marking/markers.hpp"
#include "methods/flow/marking/to_the_letter.hpp"
#include "methods/flow/rules/flow_audit.hpp"
#include "methods/kinds/answer_entry.hpp"
#include "methods/mark.hpp"
#include "methods/registry.hpp"
#include "model/schedule.hpp"
#include "trace/replay.hpp"

namespace cpmtrace {
namespace {

using figure::Scene;

constexpr std::string_view kValues =
    "# A step may add the values after it: duration (T), work (W), flow (the total\n"
    "# flow) and times: [NUMBER, ...] (each event's v, by event number).\n"
    "# In the answer, 'allocation' is each location's part. In the problem file,\n"
    "# 'work' is U, 'divisible' marks a location, and 'duration' is a fixed time.\n";

// The textbook's table of crashes needs each crash time and slope, and has no use for flows.
Scene crashing_scene(const Project& project, const Reached& reached) {
  Solution schedule;
  for (const Time& duration : reached.durations) schedule.durations.push_back(duration.constant());
  schedule.times = earliest_times(project.network(), schedule.durations);
  schedule.duration = schedule.times.back();
  Scene scene = figure::optimum_scene(project, schedule);
  const Scene data = figure::problem_scene(project);
  for (ArcIndex arc = 0; arc < scene.arcs.size(); ++arc) scene.arcs[arc].note = data.arcs[arc].note;
  scene.key.note = data.key.note;
  scene.key.note_sample = data.key.note_sample;
  scene.key.note_name = data.key.note_name;
  return scene;
}

void write_labelling(const Project& project, const Step& step, Worksheet& worksheet) {
  const Network& network = project.network();
  Entry entry;
  if (step.search.location) entry.cover = project.arc_name(*step.search.location);
  if (const auto* sent = std::get_if<FlowSent>(&step.action)) {
    entry.path = checking::events_on(network, step.search, sent->path);
    entry.amount = sent->amount.str();
    entry.flow = sent->flow_value.str();
  } else if (const auto* moved = std::get_if<TimesMoved>(&step.action)) {
    for (const NodeIndex node : moved->labelled) entry.labelled.push_back(network.node_name(node));
    entry.delta = moved->delta.str();
    entry.duration = moved->duration.str();
    entry.work = moved->objective.str();
    for (NodeIndex node = 0; node < network.node_count(); ++node) {
      entry.times.push_back({network.node_name(node), step.after.times[node].str()});
    }
  } else {
    return;
  }
  worksheet.steps.push_back(std::move(entry));
}

}  // namespace

std::size_t faults_in(const Marking& marking) {
  return std::count_if(marking.steps.begin(), marking.steps.end(),
                       [](const MarkedStep& step) { return step.verdict != Verdict::right; });
}

std::unique_ptr<checking::Audit> FlowRules::audit(const Project& project, const Run& run) const {
  return std::make_unique<checking::EventAudit<checking::FlowAudit>>(
      checking::FlowAudit(project, run));
}

Marking FlowRules::mark(const Project& project, const Run& run, const Worksheet& worksheet,
                        const MarkOptions& options) const {
  return checking::mark_flow_method({project, run, solve(project)}, worksheet, options, false);
}

Scene FlowRules::reached_scene(const Project& project, const Worksheet& /*worksheet*/,
                               const Marking& marking, bool shows_flow) const {
  const Reached& reached = marking.reached;
  if (project.kind() == Kind::time_cost && !shows_flow) return crashing_scene(project, reached);
  const State state{.times = reached.times,
                    .durations = reached.durations,
                    .x = reached.flow ? reached.flow->on_arcs
                                      : std::vector<Number>(project.network().arc_count())};
  Scene scene = figure::start_scene(project, tight_at(), state);
  if (reached.phase == Phase::starting_procedure) {
    scene.return_arc =
        Scene::Arc{.note = reached.flow ? say("$[@]$", reached.flow->value) : Text()};
  }
  return scene;
}

std::vector<std::pair<Text, Text>> FlowRules::standing(const Worksheet& worksheet,
                                                       const Marking& marking) const {
  const Reached& reached = marking.reached;
  const bool crashes = kind_solved_by(marking.method) == Kind::time_cost;
  const bool sends_flow = std::any_of(worksheet.steps.begin(), worksheet.steps.end(),
                                      [](const Entry& step) { return !step.path.empty(); });
  std::vector<std::pair<Text, Text>> totals{
      {say("Duration $T$"), reached.duration},
      {say(crashes ? "Direct cost" : "Work $W$"), reached.objective}};
  if (reached.flow && (!crashes || sends_flow))
    totals.emplace_back(flow_name(), reached.flow->value);
  return totals;
}

OwnWork FlowRules::own_work(const Project& project, const Run& run, const Worksheet& worksheet,
                            bool shows_flow) const {
  const Marking unjudged{
      .method = run.method,
      .big_m = run.big_m,
      .reached = checking::follow_to_the_letter({project, run, solve(project)}, worksheet)};
  return {reached_scene(project, worksheet, unjudged, shows_flow), unjudged.reached.phase};
}

std::string FlowRules::blank_labellings(const Project& project, std::string_view steps,
                                        std::string_view after) {
  return fmt::format("{}steps:\n{}{}{}\n{}", events_comment(project), steps, kValues, after,
                     blank_answer(project));
}

Worksheet FlowRules::solved_labellings(const Project& project, const Run& run) {
  Worksheet worksheet;
  StepVisitor scribe;
  scribe.at_step = [&](const Step& step) {
    write_labelling(project, step, worksheet);
    check_worksheet_length(project, worksheet.steps.size(), project.problem().source);
  };
  worksheet.answer = answer_entry(project, solve(project, options_for(run), &scribe));
  return worksheet;
}

StepTool FlowRules::path_tool(std::string label, std::string prompt) {
  return {std::move(label), std::move(prompt), "path", {{"amount", "Amount to send"}}};
}

StepTool FlowRules::cut_tool(std::string label) {
  return {std::move(label),
          "If labelling finds no way through, click every event that got a label.",
          "labelled",
          {{"delta", "Move by δ"}}};
}

}  // namespace cpmtrace
