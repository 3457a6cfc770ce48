#include "figure/scene.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "model/presentation.hpp"
#include "model/schedule.hpp"
#include "model/variability.hpp"
#include "trace/crossing.hpp"

namespace cpmtrace::figure {
namespace {

using Band = Scene::Band;
using Weight = Scene::Weight;

Scene blank_scene(const Project& project, std::string title) {
  const Network& network = project.network();
  Scene scene{.nodes = std::vector<Scene::Node>(network.node_count()),
              .arcs = std::vector<Scene::Arc>(network.arc_count()),
              .title = std::move(title)};
  const bool is_timed = has_durations(project);
  if (!is_timed) scene.key.duration = "name";
  for (ArcIndex arc = 0; arc < network.arc_count(); ++arc) {
    if (!is_timed || project.is_location(arc) || (project.is_dummy(arc) && !is_wait(project, arc)))
      continue;
    scene.arcs[arc].duration = project.normal_time(arc);
  }

  return scene;
}

Scene::Arc& arc_in(Scene& scene, ArcIndex arc) {
  if (arc != kReturnArc) return scene.arcs[arc];
  if (!scene.return_arc) scene.return_arc = Scene::Arc{};
  return *scene.return_arc;
}

bool is_crashed(const Project& project, ArcIndex arc, const Time& duration) {
  return duration == project.crash_time(arc) && duration < project.normal_time(arc);
}

void show_duration(Scene& scene, const Project& project, ArcIndex arc, const Time& duration) {
  if (project.is_dummy(arc)) return;
  scene.arcs[arc].duration = duration;
  scene.arcs[arc].at_crash_time = is_crashed(project, arc, duration);
}

void show_flow(Scene& scene, ArcIndex arc, const Time& flow) {
  if (flow != 0) scene.arcs[arc].note = say("$[@]$", flow);
}

Weight weight_if(bool tight) { return tight ? Weight::tight : Weight::slack; }

void show_passes(Scene& scene, const Project& project, const State& state) {
  for (NodeIndex node = 0; node < scene.nodes.size(); ++node) {
    if (const auto& early = state.early[node])
      scene.nodes[node].time = shown_event_time(project, *early);
    if (const auto& late = state.late[node])
      scene.nodes[node].late_time = shown_event_time(project, *late);
  }
}

Scene state_scene(const Project& project, TightAt tight_at, const State& state, std::string title) {
  Scene scene = blank_scene(project, std::move(title));
  if (state.times.empty()) {
    show_passes(scene, project, state);
    return scene;
  }
  for (NodeIndex node = 0; node < scene.nodes.size(); ++node)
    scene.nodes[node].time = state.times[node];
  for (ArcIndex arc = 0; arc < scene.arcs.size(); ++arc) {
    const Time span = state.span(project.network().arc(arc));
    const Time needed =
        tight_at == TightAt::fixed_time ? project.normal_time(arc) : state.durations[arc];
    scene.arcs[arc].weight = weight_if(span == needed);
    show_duration(scene, project, arc, state.durations[arc]);
    show_flow(scene, arc, state.x[arc]);
  }
  scene.key.location = "location, its part";

  return scene;
}

void show_labels(Scene& scene, const Network& network, const Step& step) {
  scene.nodes[step.search.source].marked = true;
  scene.nodes[step.search.source].label = kFirstLabel;
  for (const Labelled& label : step.labels) {
    scene.nodes[label.node].marked = true;
    scene.nodes[label.node].label = say(goes_along(label.via) ? "(@$+$)" : "(@$-$)",
                                        network.node_name(origin(network, label.via)));
  }
}

void show_action(Scene& scene, const Project& project, const Step& step, const FlowSent& sent) {
  for (const Crossing& crossing : sent.path) {
    arc_in(scene, crossing.arc).band = goes_along(crossing) ? Band::along : Band::against;
  }
  for (const Change& change : sent.x) {
    scene.arcs[change.index].note = say("$[@->@]$", step.before.x[change.index], change.value);
    scene.arcs[change.index].note_changes = true;
  }
  scene.caption = say("The labels, and the path that carries $@$.", sent.amount);
  if (!step.search.location) return;
  scene.arcs[*step.search.location].band = Band::along;
  scene.key.band = "cycle";
  scene.caption =
      say("The labels, and the cycle that covers @.", project.arc_name(*step.search.location));
  if (sent.flow_value != step.before.flow_value) {
    Scene::Arc& back = arc_in(scene, kReturnArc);
    back.note = say("$[@->@]$", step.before.flow_value, sent.flow_value);
    back.note_changes = true;
  }
}

void show_action(Scene& scene, const Project& project, const Step& step, const TimesMoved& moved) {
  scene.has_cut = true;
  for (const Change& change : moved.times) scene.nodes[change.index].next_time = change.value;
  for (const Change& change : moved.durations) {
    Scene::Arc& arc = scene.arcs[change.index];
    arc.duration = say("$@->@$", step.before.durations[change.index], change.value);
    arc.duration_changes = true;
    arc.at_crash_time = is_crashed(project, change.index, change.value);
  }
  for (const Candidate& candidate : moved.candidates) {
    if (candidate.arc && candidate.value == moved.delta)
      scene.arcs[*candidate.arc].band = Band::plain;
  }
  scene.key.band = say("limits $delta$");
  scene.caption = say("The cut, and the move by $delta = @$.", moved.delta);
}

void show_action(Scene& scene, const Project& project, const Step& step, const EventTimed& timed) {
  const bool forward = step.phase == Phase::forward_pass;
  show_passes(scene, project, step.after);
  Scene::Node& node = scene.nodes[timed.node];
  node.marked = true;
  for (const Proposal& proposal : timed.proposals) {
    Scene::Arc& arc = scene.arcs[proposal.arc];
    arc.note = say("$[@]$", shown_event_time(project, proposal.time));
    arc.note_changes = proposal.time == timed.time;
    if (arc.note_changes) arc.band = forward ? Band::along : Band::against;
  }
  scene.key.marked = "timed in this step";
  scene.key.note_sample = say("$[t]$");
  scene.key.note = "the time that an arc proposes";
  scene.key.note_name = "proposes";
  scene.key.band = forward ? "greatest" : "least";
  scene.caption =
      say("The @ time of event @ is $@$.", forward ? "early" : "late",
          project.network().node_name(timed.node), shown_event_time(project, timed.time));
}

void show_critical_arcs(Scene& scene, const Schedule& schedule) {
  for (ArcIndex arc = 0; arc < scene.arcs.size(); ++arc) {
    scene.arcs[arc].weight = weight_if(schedule.is_critical(arc));
  }
  scene.key.tight = "critical";
  scene.key.slack = "has float";
}

void show_floats(Scene& scene, const Schedule& schedule) {
  for (NodeIndex node = 0; node < scene.nodes.size(); ++node) {
    scene.nodes[node].late_time = shown_event_time(schedule.project(), schedule.late(node));
  }
  for (ArcIndex arc = 0; arc < scene.arcs.size(); ++arc) {
    if (schedule.is_critical(arc) || schedule.project().is_dummy(arc)) continue;
    scene.arcs[arc].note = say("$[@]$", schedule.total_float(arc));
  }
  scene.key.note_sample = say("$[f]$");
  scene.key.note = scene.key.note_name = "total float";
}

}  // namespace

Scene problem_scene(const Project& project) {
  Scene scene = blank_scene(project, "The network");
  scene.has_times = false;
  scene.caption = "The network.";
  for (ArcIndex arc = 0; arc < scene.arcs.size(); ++arc) {
    if (project.crash_time(arc) == project.normal_time(arc)) continue;
    scene.arcs[arc].note = say("$(@, @)$", project.crash_time(arc), project.slope(arc));
    scene.key.duration = "normal time";
  }
  scene.key.location = "location of the divisible activity";
  scene.key.note_sample = say("$(d, c)$");
  scene.key.note = "crash time, cost of each unit saved";
  scene.key.note_name = "crash time and slope";
  return scene;
}

Scene start_scene(const Project& project, TightAt tight_at, const State& state) {
  Scene scene = state_scene(project, tight_at, state, "The network at the start");
  scene.caption = "The network at the start.";
  return scene;
}

Scene step_scene(const Project& project, TightAt tight_at, const Step& step) {
  Scene scene = state_scene(project, tight_at, step.before,
                            fmt::format("The network in step {}", step.number));
  if (const auto* timed = std::get_if<EventTimed>(&step.action)) {
    show_action(scene, project, step, *timed);
    return scene;
  }
  show_labels(scene, project.network(), step);
  if (step.search.location) arc_in(scene, kReturnArc).note = say("$[@]$", step.before.flow_value);
  if (const auto* sent = std::get_if<FlowSent>(&step.action)) {
    show_action(scene, project, step, *sent);
  } else if (const auto* moved = std::get_if<TimesMoved>(&step.action)) {
    show_action(scene, project, step, *moved);
  } else {
    for (const ArcIndex arc : std::get<PathCrashed>(step.action).path)
      scene.arcs[arc].band = Band::along;
    scene.caption = "A path that cannot be shortened.";
  }
  return scene;
}

Scene scene_before(const Project& project, TightAt tight_at, const Step& step) {
  Scene scene = shown_before(state_scene(project, tight_at, step.before, ""));
  if (step.search.location) arc_in(scene, kReturnArc).note = say("$[@]$", step.before.flow_value);
  return scene;
}

Scene shown_before(Scene scene) {
  scene.title = "The network before the step";
  scene.caption = "The network before the step.";
  return scene;
}

Scene optimum_scene(const Project& project, const Solution& solution) {
  Scene scene = blank_scene(
      project, solution.proved_optimal ? "The network at the optimum" : "The network at the end");
  scene.caption = say("@, of duration $@$.", scene.title, solution.duration);
  for (NodeIndex node = 0; node < scene.nodes.size(); ++node)
    scene.nodes[node].time = shown_event_time(project, solution.times[node]);
  for (ArcIndex arc = 0; arc < scene.arcs.size(); ++arc) {
    const auto [tail, head] = project.network().arc(arc);
    scene.arcs[arc].weight =
        weight_if(solution.times[head] - solution.times[tail] == solution.durations[arc]);
    show_duration(scene, project, arc, solution.durations[arc]);
    if (solution.flow) show_flow(scene, arc, solution.flow->on_arcs[arc]);
  }

  scene.key.location = "location, its part";
  const Schedule schedule(project, solution.durations);
  if (has_locations(project) || schedule.duration() != solution.duration) {
    scene.key.first_value = has_locations(project) ? "" : "time";
    scene.key.tight = "fills its span";
    scene.key.slack = "has time to spare";
  } else {
    show_critical_arcs(scene, schedule);
    if (has_fixed_times(project)) {
      show_floats(scene, schedule);
      scene.title = "The network with its critical path";
      scene.caption = say("The critical path, of length $@$.", solution.duration);
    }
  }
  if (!solution.flow && solution.proved_optimal) {
    for (const ArcIndex arc : solution.path) scene.arcs[arc].band = Band::plain;
    scene.key.band = "a critical path";
  }
  return scene;
}

Scene sketch_scene(const Project& project, const Sketch& sketch) {
  Scene scene = blank_scene(project, "The network");
  const auto each = [](const std::vector<std::optional<Time>>& values, std::size_t count,
                       auto show) {
    for (std::size_t index = 0; index < std::min(count, values.size()); ++index) {
      if (const auto& value = values[index]) show(index, *value);
    }
  };
  const std::size_t nodes = scene.nodes.size();
  const std::size_t arcs = scene.arcs.size();
  each(sketch.times, nodes,
       [&](NodeIndex node, const Time& time) { scene.nodes[node].time = time; });
  each(sketch.late_times, nodes,
       [&](NodeIndex node, const Time& time) { scene.nodes[node].late_time = time; });
  each(sketch.durations, arcs,
       [&](ArcIndex arc, const Time& time) { show_duration(scene, project, arc, time); });
  each(sketch.flows, arcs, [&](ArcIndex arc, const Time& flow) { show_flow(scene, arc, flow); });
  if (sketch.return_flow) arc_in(scene, kReturnArc).note = say("$[@]$", *sketch.return_flow);
  for (const NodeIndex node : sketch.marked_nodes) {
    if (node < nodes) scene.nodes[node].marked = true;
  }
  for (const ArcIndex arc : sketch.marked_arcs) {
    if (arc < arcs || arc == kReturnArc) arc_in(scene, arc).band = Band::plain;
  }
  const auto& tight = sketch.tight_arcs;
  for (ArcIndex arc = 0; arc < arcs && !tight.empty(); ++arc) {
    scene.arcs[arc].weight = weight_if(std::find(tight.begin(), tight.end(), arc) != tight.end());
  }
  scene.has_cut = sketch.has_cut;
  scene.key.marked = "chosen";
  scene.key.band = "chosen";
  return scene;
}

}  // namespace cpmtrace::figure
