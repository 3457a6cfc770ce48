#include "api/solution_json.hpp"

#include "base/json_writer.hpp"
#include "methods/kinds/answer_json.hpp"
#include "methods/registry.hpp"
#include "model/costs.hpp"
#include "model/critical_paths.hpp"
#include "model/delay.hpp"
#include "model/link_flows.hpp"
#include "model/link_timing.hpp"
#include "model/links.hpp"
#include "model/longest_paths.hpp"
#include "model/presentation.hpp"
#include "model/resources.hpp"
#include "model/variability.hpp"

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

void write_reverse_critical(JsonWriter& json, const Schedule& schedule) {
  json.key("reverse_critical").begin_list();
  for (const ReverseCritical& found : reverse_critical(schedule)) {
    json.begin_object().key("id").text(schedule.project().arc_name(found.activity));
    json.key("on_every_critical_path").boolean(found.on_every_path).end();
  }
  json.end();
}

void write_longest_paths(JsonWriter& json, const Project& project, const Solution& solution) {
  const LongestPaths paths =
      longest_paths(project, solution.durations, paths_wanted(project.problem()));
  json.key("path_count");
  paths.count_is_exact ? json.number(paths.count) : json.null();
  json.key("paths").begin_list();
  for (const PathWithLength& path : paths.longest) {
    write_path(json.begin_object().key("length").number(path.length).key("activities"), project,
               path.arcs);
    json.end();
  }
  json.end();
}

// At normal times, without the delays.
void write_plan(JsonWriter& json, const Project& project) {
  const Project planned(without_delays(project.problem()));
  json.key("planned_duration")
      .number(earliest_times(planned.network(), normal_times(planned)).back());
}

void write_schedule(JsonWriter& json, const Project& project, const Solution& solution) {
  const Schedule schedule(project, solution.durations);
  json.key("activities").begin_list();
  for (ArcIndex arc = 0; arc < project.problem().activities.size(); ++arc) {
    json.begin_object().key("id").text(project.arc_name(arc));
    json.key("duration").number(schedule.duration(arc));
    if (!solution.starts.empty()) {
      json.key("start").number(shown_start(project, solution.starts[arc]));
    } else if (schedule.duration() != solution.duration || has_resources(project)) {
      json.key("start").number(shown_start(
          project, solution.times[project.network().arc(arc).tail] - solution.times.front()));
    }
    json.key("early_start").number(shown_start(project, schedule.early_start(arc)));
    json.key("late_start").number(shown_start(project, schedule.late_start(arc)));
    json.key("total_float").number(schedule.total_float(arc));
    json.key("free_float").number(schedule.free_float(arc));
    json.key("independent_float").number(schedule.independent_float(arc));
    json.key("interfering_float").number(schedule.interfering_float(arc));
    if (const auto& deadline = project.problem().deadline)
      json.key("float_to_deadline").number(schedule.float_to(*deadline, arc));
    json.end();
  }
  json.end();
  if (in_numbered_days(project.problem())) json.key("first_day").number(1);
  if (has_lags(project)) write_reverse_critical(json, schedule);
  if (paths_wanted(project.problem()) > 0) write_longest_paths(json, project, solution);
  if (!has_locations(project) && !delayed_activities(project.problem()).empty())
    write_plan(json, project);
  const CriticalPaths paths = critical_paths(schedule, kPathsListed);
  json.key("critical_path_count");
  paths.count_is_exact ? json.number(paths.count) : json.null();
  json.key("critical_paths").begin_list();
  for (const auto& path : paths.first) write_path(json, project, path);
  json.end();
}

void write_resources(JsonWriter& json, const Project& project, const Solution& solution) {
  const Problem& problem = project.problem();
  const Starts starts = all_placed(starts_of(project, solution));
  json.key("peak").begin_object();
  for (std::size_t k = 0; k < problem.resources.size(); ++k)
    json.key(problem.resources[k].name).number(Usage(problem, k, starts).peak());
  json.end().key("overloads").begin_list();
  for (std::size_t k = 0; k < problem.resources.size(); ++k) {
    for (const auto& [from, to, use] : Usage(problem, k, starts).overloads()) {
      json.begin_object().key("resource").text(problem.resources[k].name);
      json.key("from").number(from).key("to").number(to).key("use").number(use).end();
    }
  }
  json.end();
}

// Dummies carry flow too, so each arc is given with its events. Boxes have links instead.
void write_flow(JsonWriter& json, const Project& project, const Flow& flow) {
  const Network& network = project.network();
  const bool by_activity = in_nodes(project);
  json.begin_object().key("value").number(flow.value).key("arcs").begin_list();
  for (ArcIndex arc = 0; arc < flow.on_arcs.size(); ++arc) {
    if (flow.on_arcs[arc] == 0 || (by_activity && is_only_a_link(project, arc))) continue;
    json.begin_object().key("id").text(project.arc_name(arc));
    if (!by_activity) {
      json.key("from").text(network.node_name(network.arc(arc).tail));
      json.key("to").text(network.node_name(network.arc(arc).head));
    }
    json.key("flow").number(flow.on_arcs[arc]).end();
  }
  if (by_activity) {
    json.end().key("links").begin_list();
    for (const auto& [from, to, amount] : link_flows(project, flow)) {
      json.begin_object();
      if (from) json.key("from").text(project.arc_name(*from));
      if (to) json.key("to").text(project.arc_name(*to));
      json.key("flow").number(amount).end();
    }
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

void write_solution_json(std::ostream& output, const Project& project, const Run& run,
                         const Solution& solution, const std::optional<Solution>& optimum) {
  JsonWriter json(output);
  json.begin_object().key("kind").text(name_of(project.kind()));
  json.key("duration").number(solution.duration);
  if (project.problem().deadline && !descriptor_of(run.method).deadline_is_question) {
    json.key("deadline_met").boolean(!misses_deadline(project, solution));
  }
  json.key("algorithm").text(name_of(run.method));
  json.key("proved_optimal").boolean(solution.proved_optimal);
  if (optimum) write_shortfall(json.key("optimum"), project, solution, *optimum);
  write_kind_members(json, project, solution);
  if (has_resources(project)) write_resources(json, project, solution);
  if (solution.bound) json.key("lower_bound").number(*solution.bound);
  if (const auto add = descriptor_of(run.method).add_json) add(json, project, run, solution);
  write_schedule(json, project, solution);
  write_proof(json, project, solution);
  json.end();
}

}  // namespace cpmtrace
