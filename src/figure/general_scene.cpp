// A figure has room for little: the first set of events, two sets of activities, and the first
// values of each. The tables beneath a step hold the rest.
#include <algorithm>

#include "base/format.hpp"
#include "figure/scene.hpp"
#include "model/variability.hpp"

namespace cpmtrace {
namespace figure {
namespace {

using Columns = GeneralStep::Named<NamedState::Column>;

Text value_in(const Columns& columns, std::string_view name, std::size_t index) {
  const NamedState::Column* column = find_named(columns, name);
  if (column == nullptr) return {};
  const std::optional<Time>& value = (*column)[index];
  return value ? Text(*value) : Text();
}

void show_event_values(Scene& scene, const Project& project, const Columns& before,
                       const Columns& after) {
  if (after.empty()) return;
  scene.has_times = true;
  const std::string& first = after.front().first;
  const bool has_second = after.size() > 1 && has_fixed_times(project);
  scene.key.first_value = first;
  if (has_second) scene.key.second_value = after[1].first;
  scene.key.marked = "changed in this step";
  for (NodeIndex index = 0; index < scene.nodes.size(); ++index) {
    Scene::Node& node = scene.nodes[index];
    node.time = value_in(after, first, index);
    if (has_second) node.late_time = value_in(after, after[1].first, index);
    node.marked = std::any_of(after.begin(), after.end(), [&](const auto& column) {
      return value_in(before, column.first, index) != value_in(after, column.first, index);
    });
  }
}

void show_new_durations(Scene& scene, const Project& project, const Columns& before,
                        const NamedState::Column& durations) {
  for (ArcIndex index = 0; index < project.problem().activities.size(); ++index) {
    Scene::Arc& arc = scene.arcs[index];
    const Time now = durations[index].value_or(0);
    Text old = value_in(before, kDurationValue, index);
    if (old.empty()) old = project.normal_time(index);
    arc.duration_changes = old != Text(now);
    arc.duration = arc.duration_changes ? say("$@->@$", old, now) : Text(now);
    arc.at_crash_time = now == project.crash_time(index) && now < project.normal_time(index);
  }
  scene.key.duration = "duration";
  scene.key.location = "location, its part";
}

// The first value beside the duration takes the place of the problem's notes.
void show_activity_values(Scene& scene, const Columns& before, const Columns& after) {
  const auto shown = std::find_if(after.begin(), after.end(), [](const auto& column) {
    return column.first != kDurationValue;
  });
  if (shown == after.end()) return;
  for (ArcIndex index = 0; index < scene.arcs.size(); ++index) {
    const Text value = value_in(after, shown->first, index);
    scene.arcs[index].note = value.empty() ? Text() : say("$[@]$", value);
    scene.arcs[index].note_changes = value != value_in(before, shown->first, index);
  }
  scene.key.note_sample = say("$[x]$");
  scene.key.note = scene.key.note_name = shown->first;
}

void show_sets(Scene& scene, const GeneralStep& step) {
  if (!step.events.empty()) {
    for (Scene::Node& node : scene.nodes) node.marked = false;
    for (const NodeIndex node : step.events.front().second) scene.nodes[node].marked = true;
    scene.key.marked = step.events.front().first;
  }
  if (step.activities.empty()) return;
  for (const ArcIndex arc : step.activities.front().second)
    scene.arcs[arc].band = Scene::Band::plain;
  scene.key.band = step.activities.front().first;
  if (step.activities.size() < 2) return;
  for (Scene::Arc& arc : scene.arcs) arc.weight = Scene::Weight::slack;
  for (const ArcIndex arc : step.activities[1].second)
    scene.arcs[arc].weight = Scene::Weight::tight;
  scene.key.tight = step.activities[1].first;
  scene.key.slack = "other";
}

}  // namespace

Scene general_scene(const Project& project, std::size_t number, const GeneralStep& step,
                    const NamedState& before, const NamedState& after) {
  Scene scene = problem_scene(project);
  if (number == 0) return scene;
  scene.title = fmt::format("The network in step {}", number);
  scene.caption = say("The network after step @.", number);
  show_event_values(scene, project, before.events, after.events);
  if (const auto* durations = find_named(after.activities, kDurationValue))
    show_new_durations(scene, project, before.activities, *durations);
  show_activity_values(scene, before.activities, after.activities);
  show_sets(scene, step);
  return scene;
}

}  // namespace figure

}  // namespace cpmtrace
