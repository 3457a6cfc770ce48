// Draws where a student's steps have led, with what is chosen for the next one.
#include <algorithm>
#include <sstream>

#include "document/drawing/picture_formats.hpp"
#include "figure/arrows/network_drawing.hpp"
#include "figure/limits.hpp"
#include "figure/nodes/node_drawing.hpp"
#include "marking/path_reading.hpp"
#include "methods/planning/own_task.hpp"
#include "methods/planning/planning.hpp"
#include "model/presentation.hpp"
#include "model/problem_writer.hpp"
#include "model/variability.hpp"
#include "web/bridge/practice.hpp"

namespace cpmtrace::web {
namespace {

using figure::Scene;

std::vector<std::size_t> indices_at(const Tree& map, std::string_view key, std::size_t count) {
  std::vector<std::size_t> indices;
  for (const Tree& item : member(map, key).items) {
    if (const std::size_t index = std::stoul(item.text); index < count) indices.push_back(index);
  }
  return indices;
}

void show_route(const Network& network, const std::vector<NodeIndex>& route, Scene& scene) {
  for (std::size_t k = 1; k < route.size(); ++k) {
    const bool may_return = scene.return_arc.has_value();
    for (const auto& way : checking::ways_between(network, route[k - 1], route[k], may_return)) {
      Scene::Arc& arc = way.arc == kReturnArc ? *scene.return_arc : scene.arcs[way.arc];
      arc.band = way.direction == Direction::along ? Scene::Band::along : Scene::Band::against;
    }
  }
}

void show_choice(const Network& network, const Tree& choice, Scene& scene) {
  const std::vector<NodeIndex> nodes = indices_at(choice, "events", network.node_count());
  for (const NodeIndex node : nodes) scene.nodes[node].marked = true;
  if (flag_at(choice, "route")) show_route(network, nodes, scene);
  scene.has_cut = flag_at(choice, "cut") && !nodes.empty() && nodes.size() < network.node_count();
  for (const ArcIndex arc : indices_at(choice, "activities", network.arc_count()))
    scene.arcs[arc].band = Scene::Band::plain;
  const auto show_change = [&](std::string_view key, std::string_view pattern) {
    for (const ArcIndex index : indices_at(choice, key, network.arc_count())) {
      Scene::Arc& arc = scene.arcs[index];
      arc.band = Scene::Band::plain;
      arc.duration = say(pattern, arc.duration);
      arc.at_crash_time = false;
    }
  };
  show_change("shorten", "@↓");
  show_change("lengthen", "@↑");
  scene.key.marked = "chosen";
  scene.key.band = choice.find("shorten") == nullptr ? "chosen" : "↓ shorten, ↑ lengthen";
}

// Every click redraws, and laying out costs far more than drawing.
const std::optional<figure::NetworkLayout>& layout_of(const Project& project,
                                                      const std::string& yaml) {
  static std::string laid_out;
  static std::optional<figure::NetworkLayout> layout;
  if (yaml != laid_out) {
    const bool is_drawn = project.problem().activities.size() <= kMostActivitiesDrawn;
    layout = is_drawn ? figure::lay_out(project, lay_out_in_page) : std::nullopt;
    laid_out = yaml;
  }
  return layout;
}

std::string boxes_with_choice(const Work& work, const Tree& choice) {
  const Project& project = work.project;
  const std::size_t count = project.problem().activities.size();
  if (count > kMostActivitiesDrawn) return "";
  // Assessment tells nothing of the times that a student's crashing leads to.
  figure::NodeScene scene =
      work.is_assessment && !has_fixed_times(project)
          ? figure::boxes_of(project,
                             work.rules().own_work(project, work.run, work.worksheet, false).scene)
          : reached_boxes(project, work.worksheet, work.marking);
  scene.title = "The network after your steps";
  scene.marked_activity = choice.find("shorten") == nullptr ? "chosen" : "↓ shorten, ↑ lengthen";
  for (const auto& [key, pattern] :
       {std::pair("activities", "@"), {"shorten", "@↓"}, {"lengthen", "@↑"}}) {
    for (const ArcIndex arc : indices_at(choice, key, count)) {
      scene.activities[arc].marked = true;
      Text& duration = scene.activities[arc][figure::BoxCell::duration].text;
      duration = say(pattern, duration);
    }
  }
  return to_svg(figure::draw_nodes(project, figure::lay_out_nodes(project), scene));
}

}  // namespace

void draw_work(const Tree& request, JsonWriter& reply) {
  const Work work(request);
  // A slip is in an activity's times, which only boxes can show.
  if (in_nodes(work.project) || own_task(work.project) == &pass_slip_task()) {
    reply.key("svg").text(boxes_with_choice(work, member(request, "choice")));
    return;
  }
  const Project& project = work.shown();
  std::ostringstream yaml;
  write_problem(yaml, project.problem());
  const auto& layout = layout_of(project, yaml.str());
  if (!layout) {
    reply.key("svg").text("");
    return;
  }
  const Tree& choice = member(request, "choice");
  const bool shows_flow = flag_at(choice, "route") || flag_at(choice, "cut");
  Scene scene = own_task(project) != nullptr ? figure::problem_scene(project)
                : work.is_assessment
                    ? work.rules().own_work(project, work.run, work.worksheet, shows_flow).scene
                    : work.rules().reached_scene(project, work.worksheet, work.marking, shows_flow);
  scene.title = "The network after your steps";
  show_choice(project.network(), choice, scene);
  reply.key("svg").text(to_svg(figure::draw_network(project, *layout, scene)));
}

}  // namespace cpmtrace::web
