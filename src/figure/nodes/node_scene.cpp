#include "figure/nodes/node_scene.hpp"

#include "figure/nodes/node_layout.hpp"
#include "figure/scene.hpp"
#include "model/link_timing.hpp"
#include "model/presentation.hpp"

namespace cpmtrace::figure {
namespace {

Text duration_cell(const Project& project, ArcIndex arc, const Number& now, const Text& shown) {
  return now == project.crash_time(arc) && now < project.normal_time(arc) ? say("@*", shown)
                                                                          : shown;
}

}  // namespace

NodeScene blank_boxes(const Project& project) {
  NodeScene scene{.title = "The network", .caption = "The network."};
  scene.activities.resize(project.problem().activities.size());
  for (ArcIndex arc = 0; arc < scene.activities.size(); ++arc) {
    if (has_durations(project))
      scene.activities[arc][BoxCell::duration].text = project.normal_time(arc);
    scene.activities[arc].note = crash_terms(project, arc);
  }
  return scene;
}

NodeScene filled_boxes(const Schedule& schedule) {
  const Project& project = schedule.project();
  NodeScene scene = blank_boxes(project);
  scene.title = "The network with its critical path";
  scene.caption =
      say("The times and floats, and the critical path of length $@$.", schedule.duration());
  for (ArcIndex arc = 0; arc < scene.activities.size(); ++arc) {
    const Number& duration = schedule.duration(arc);
    scene.activities[arc].cells = {{{shown_start(project, schedule.early_start(arc))},
                                    {duration_cell(project, arc, duration, duration)},
                                    {schedule.early_finish(arc)},
                                    {shown_start(project, schedule.late_start(arc))},
                                    {schedule.total_float(arc)},
                                    {schedule.late_finish(arc)}}};
    scene.activities[arc].critical = schedule.is_critical(arc);
  }
  const auto links = links_of(project);
  for (const Link& link : links->all()) scene.links.push_back({is_critical_link(schedule, link)});
  return scene;
}

NodeScene crashed_boxes(const Schedule& before, const std::vector<Number>& durations_after) {
  NodeScene scene = filled_boxes(before);
  scene.title = "The network in a round of crashing";
  scene.caption =
      say("The times at duration $@$, and the activities that change.", before.duration());
  scene.marked_activity = "changes in this round";
  for (ArcIndex arc = 0; arc < scene.activities.size(); ++arc) {
    const Number& now = durations_after[arc];
    if (now == before.duration(arc)) continue;
    scene.activities[arc].marked = true;
    scene.activities[arc][BoxCell::duration] = {
        duration_cell(before.project(), arc, now, say("$@->@$", before.duration(arc), now)), true};
  }
  return scene;
}

NodeScene boxes_of(const Project& project, const Scene& arrows) {
  NodeScene scene = blank_boxes(project);
  scene.title = arrows.title;
  scene.caption = arrows.caption;
  scene.marked_activity = arrows.key.band;
  scene.heavy_activity = arrows.key.tight;
  for (ArcIndex arc = 0; arc < scene.activities.size(); ++arc) {
    const Scene::Arc& look = arrows.arcs[arc];
    NodeScene::Activity& box = scene.activities[arc];
    box[BoxCell::duration] = {look.at_crash_time ? say("@*", look.duration) : look.duration,
                              look.duration_changes};
    box.critical = look.weight == Scene::Weight::tight;
    box.marked = look.band != Scene::Band::none;
  }
  return scene;
}

}  // namespace cpmtrace::figure
