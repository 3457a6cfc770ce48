// The schedule whose bars a student moves, with the histogram that follows them.
#include <algorithm>

#include "document/drawing/picture_formats.hpp"
#include "document/html.hpp"
#include "figure/limits.hpp"
#include "figure/resource_drawing.hpp"
#include "methods/planning/own_task.hpp"
#include "methods/resources/schedule_check.hpp"
#include "model/presentation.hpp"
#include "web/bridge/bridge.hpp"

namespace cpmtrace::web {
namespace {

bool asks_for_a_chart(const Project& project) { return own_task(project) == &gantt_task(); }

// Room to move in. It depends on the problem alone, so it tells nothing of the answer.
Number room_for(const Project& project) {
  const Number horizon = levelling_horizon(project);
  const Limits limits = limits_of(project.problem());
  const bool is_limited = std::any_of(limits.begin(), limits.end(),
                                      [](const auto& limit) { return limit.has_value(); });
  const Number grain = time_grain(project);
  return rounded_up(is_limited || asks_for_a_chart(project) ? horizon * 7 / 4 : horizon, grain) +
         grain;
}

}  // namespace

// The page keeps the starts as text, and moves a bar by a whole number of the problem's own steps.
void move_bars(const Tree& request, JsonWriter& reply) {
  const Project project = project_in(request);
  const Problem& problem = project.problem();
  const Number grain = time_grain(project);
  const Number origin = shown_start(project, 0);
  // For a Gantt chart, the early starts would be the answer.
  std::vector<Number> starts = asks_for_a_chart(project)
                                   ? std::vector<Number>(problem.activities.size())
                                   : early_starts(project);
  figure::ResourceScene scene{.horizon = room_for(project), .mark_meaning = "starts too early"};
  for (std::size_t r = 0; r < problem.resources.size(); ++r)
    scene.ceilings.push_back(Usage(problem, r, all_placed(starts)).peak());
  reply.key("starts").begin_object();
  for (std::size_t k = 0; k < starts.size(); ++k) {
    if (is_only_a_link(project, k)) continue;
    if (const auto given = Number::parse(text_at(member(request, "starts"), project.arc_name(k))))
      starts[k] = *given - origin;
    if (text_at(request, "index") == std::to_string(k))
      starts[k] += grain * Number::parse(text_at(request, "by")).value_or(0);
    starts[k] = std::max<Number>(starts[k], 0);
    reply.key(project.arc_name(k)).number(starts[k] + origin);
  }
  scene.starts = all_placed(starts);
  const Number end = end_of(problem, scene.starts);
  reply.end().key("standing").begin_list();
  write_texts(reply, {"Duration", html_text(end)});
  for (std::size_t r = 0; r < problem.resources.size(); ++r) {
    write_texts(reply, {html_text(say("Peak of @", problem.resources[r].name)),
                        html_text(Usage(problem, r, scene.starts).peak())});
  }
  reply.end().key("faults").begin_list();
  for (const Breach& breach : breaches_of(project, scene.starts, limits_of(problem))) {
    if (flag_at(request, "isAssessment") || asks_for_a_chart(project)) break;
    reply.text(breach.words);
    if (breach.sort != Breach::Sort::overload) scene.marked.push_back(breach.activity);
  }
  const Number width = figure::kTimeAxisRight - figure::time_axis_left(problem);
  reply.end().key("stepWidth").text((width * grain / std::max(end, scene.horizon)).decimal(9));
  reply.key("svg").text(
      starts.size() <= kMostActivitiesDrawn ? to_svg(figure::draw_resources(project, scene)) : "");
}

}  // namespace cpmtrace::web
