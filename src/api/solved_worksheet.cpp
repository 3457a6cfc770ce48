#include "api/model_worksheets.hpp"
#include "marking/marking.hpp"
#include "methods/flow/marking/fault_words.hpp"
#include "model/costs.hpp"
#include "model/critical_paths.hpp"
#include "trace/replay.hpp"
#include "trace/vocabulary.hpp"

namespace cpmtrace {
namespace {

constexpr std::size_t kMostPathsListed = 20;

// Writes a run down as a student would.
class Scribe : public Replay {
 public:
  Worksheet worksheet;

 private:
  void on_step(const Step& step) override {
    if (project().kind() == Kind::divisible) write_labelling(step);
    const auto* moved = std::get_if<TimesMoved>(&step.action);
    if (moved != nullptr && project().kind() == Kind::time_cost) write_crash(step, *moved);
    check_worksheet_length(project(), worksheet.steps.size(), project().problem().source);
  }

  void write_labelling(const Step& step) {
    const Network& network = project().network();
    Entry entry;
    if (step.search.location) entry.cover = project().arc_name(*step.search.location);
    if (const auto* sent = std::get_if<FlowSent>(&step.action)) {
      entry.path = checking::events_on(network, step.search, sent->path);
      entry.amount = sent->amount.str();
      entry.flow = sent->flow_value.str();
    } else if (const auto* moved = std::get_if<TimesMoved>(&step.action)) {
      for (const NodeIndex node : moved->labelled)
        entry.labelled.push_back(network.node_name(node));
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

void write_passes(const Project& project, Worksheet& worksheet) {
  const Schedule schedule(project, normal_times(project));
  const auto cell = [](const Number& value) { return NamedValues{{"", value.str()}}; };
  for (ArcIndex arc = 0; arc < project.problem().activities.size(); ++arc) {
    worksheet.steps.push_back({.activity = project.arc_name(arc),
                               .early_start = cell(schedule.early_start(arc)),
                               .early_finish = cell(schedule.early_finish(arc)),
                               .late_start = cell(schedule.late_start(arc)),
                               .late_finish = cell(schedule.late_finish(arc)),
                               .total_float = cell(schedule.total_float(arc)),
                               .free_float = cell(schedule.free_float(arc))});
  }
  for (const auto& path : critical_paths(schedule, kMostPathsListed).first) {
    Names& names = worksheet.answer.critical_paths.emplace_back();
    for (const ArcIndex arc : path) names.push_back(project.arc_name(arc));
  }
}

}  // namespace

Worksheet solved_worksheet(const Project& project, const SolverOptions& options) {
  Scribe scribe;
  const Solution solution = solve(project, options, &scribe);
  Worksheet worksheet = std::move(scribe.worksheet);
  Entry& answer = worksheet.answer;
  answer.duration = solution.duration.str();
  if (project.kind() == Kind::critical_path) write_passes(project, worksheet);
  if (project.kind() == Kind::divisible) {
    worksheet.algorithm = name_of(options.method.value_or(Method::kobayashi));
    if (options.big_m) worksheet.big_m = options.big_m->str();
    for (ArcIndex arc = 0; arc < project.network().arc_count(); ++arc) {
      if (project.is_location(arc))
        answer.allocation.push_back({project.arc_name(arc), solution.durations[arc].str()});
    }
  }
  if (project.kind() == Kind::time_cost) {
    const Number cost = direct_cost(project, solution.durations);
    answer.cost = cost.str();
    if (goal_of(project.problem()) == Goal::least_total_cost) {
      answer.total_cost = (cost + project_costs(project.problem(), solution.duration).sum()).str();
    }
  }
  return worksheet;
}

}  // namespace cpmtrace
