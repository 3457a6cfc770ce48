#include "api/solution_json.hpp"

#include "base/json_writer.hpp"
#include "model/costs.hpp"
#include "model/critical_paths.hpp"
#include "trace/vocabulary.hpp"

namespace cpmtrace {
namespace {

constexpr std::size_t kPathsListed = 5;

void write_path(JsonWriter& json, const Project& project, const std::vector<ArcIndex>& path) {
  json.begin_list();
  for (const ArcIndex arc : path) {
    if (!project.is_dummy(arc)) json.text(project.arc_name(arc));
  }
  json.end();
}

void write_work(JsonWriter& json, const Project& project, const Solution& solution) {
  json.key("allocation").begin_object();
  for (ArcIndex arc = 0; arc < solution.durations.size(); ++arc) {
    if (project.is_location(arc)) json.key(project.arc_name(arc)).number(solution.durations[arc]);
  }
  json.end();
  json.key("marginal_time").number(solution.marginal_time);
  json.key("last_slope").number(solution.last_slope);
}

void write_costs(JsonWriter& json, const Project& project, const Solution& solution) {
  const Number cost = direct_cost(project, solution.durations);
  json.key("cost").number(cost);
  json.key("total_cost").number(cost + project_costs(project.problem(), solution.duration).sum());
  if (goal_of(project.problem()) != Goal::least_total_cost) return;
  json.key("cheapest_durations").begin_list();
  for (const auto& [shortest, longest] : cheapest_durations(project.problem(), solution.curve)) {
    json.begin_list().number(shortest).number(longest).end();
  }
  json.end();
}

void write_curve(JsonWriter& json, const Solution& solution) {
  json.key("curve").begin_list();
  for (const auto& [duration, value] : solution.curve) {
    json.begin_list().number(duration).number(value).end();
  }
  json.end().key("whole_curve").boolean(solution.whole_curve);
}

void write_schedule(JsonWriter& json, const Project& project, const Solution& solution) {
  const Schedule schedule(project, solution.durations);
  json.key("activities").begin_list();
  for (ArcIndex arc = 0; arc < project.problem().activities.size(); ++arc) {
    json.begin_object().key("id").text(project.arc_name(arc));
    json.key("duration").number(schedule.duration(arc));
    json.key("early_start").number(schedule.early_start(arc));
    json.key("late_start").number(schedule.late_start(arc));
    json.key("total_float").number(schedule.total_float(arc));
    json.key("free_float").number(schedule.free_float(arc)).end();
  }
  json.end();
  const CriticalPaths paths = critical_paths(schedule, kPathsListed);
  json.key("critical_path_count");
  paths.count_is_exact ? json.number(paths.count) : json.null();
  json.key("critical_paths").begin_list();
  for (const auto& path : paths.first) write_path(json, project, path);
  json.end();
}

// Dummies carry flow too, so each arc is given with its events.
void write_flow(JsonWriter& json, const Project& project, const Flow& flow) {
  const Network& network = project.network();
  json.begin_object().key("value").number(flow.value).key("arcs").begin_list();
  for (ArcIndex arc = 0; arc < flow.on_arcs.size(); ++arc) {
    if (flow.on_arcs[arc] == 0) continue;
    json.begin_object().key("id").text(project.arc_name(arc));
    json.key("from").text(network.node_name(network.arc(arc).tail));
    json.key("to").text(network.node_name(network.arc(arc).head));
    json.key("flow").number(flow.on_arcs[arc]).end();
  }
  json.end().end();
}

void write_proof(JsonWriter& json, const Project& project, const Solution& solution) {
  json.key("proof").begin_object();
  if (!solution.path.empty()) write_path(json.key("path"), project, solution.path);
  if (solution.flow) write_flow(json.key("flow"), project, *solution.flow);
  if (!solution.other_bounds.empty()) {
    json.key("other_flows").begin_list();
    for (const Flow& flow : solution.other_bounds) write_flow(json, project, flow);
    json.end();
  }
  json.end();
}

}  // namespace

void write_solution_json(std::ostream& output, const Project& project, const Solution& solution) {
  JsonWriter json(output);
  json.begin_object().key("kind").text(name_of(project.kind()));
  json.key("duration").number(solution.duration);
  if (project.problem().deadline) {
    json.key("deadline_met").boolean(!misses_deadline(project, solution));
  }
  if (project.kind() == Kind::divisible) write_work(json, project, solution);
  if (project.kind() == Kind::time_cost) write_costs(json, project, solution);
  if (project.kind() != Kind::critical_path) write_curve(json, solution);
  write_schedule(json, project, solution);
  write_proof(json, project, solution);
  json.end();
}

}  // namespace cpmtrace
