#include "methods/kinds/answer_json.hpp"

#include "methods/kinds/answer.hpp"
#include "model/costs.hpp"

namespace cpmtrace {
namespace {

void write_work(JsonWriter& json, const Project& project, const Solution& solution) {
  json.key("allocation").begin_object();
  for (ArcIndex arc = 0; arc < solution.durations.size(); ++arc) {
    if (project.is_location(arc)) json.key(project.arc_name(arc)).number(solution.durations[arc]);
  }
  json.end();
  if (solution.curve.empty()) return;
  json.key("marginal_time").number(solution.marginal_time);
  json.key("last_slope").number(solution.last_slope);
}

void write_costs(JsonWriter& json, const Project& project, const Solution& solution) {
  const Number cost = direct_cost(project, solution.durations);
  json.key("cost").number(cost);
  json.key("total_cost").number(cost + project_costs(project.problem(), solution.duration).sum());
  if (goal_of(project.problem()) != Goal::least_total_cost || solution.curve.empty()) return;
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

}  // namespace

void write_kind_members(JsonWriter& json, const Project& project, const Solution& solution) {
  if (project.kind() == Kind::divisible) write_work(json, project, solution);
  if (project.kind() == Kind::time_cost) write_costs(json, project, solution);
  if (!solution.curve.empty()) write_curve(json, solution);
}

void write_shortfall(JsonWriter& json, const Project& project, const Solution& solution,
                     const Solution& optimum) {
  const auto [own, best] = deciding_measures(project, solution, optimum);
  json.begin_object().key("duration").number(optimum.duration);
  if (project.kind() == Kind::time_cost) write_costs(json, project, optimum);
  json.key("saving_in").text(best.name).key("saving").number(own.value - best.value).end();
}

}  // namespace cpmtrace
