// Draws where a student's steps have led, with what is chosen for the next one.
#include <algorithm>

#include "document/drawing/picture_formats.hpp"
#include "figure/arrows/network_drawing.hpp"
#include "figure/limits.hpp"
#include "marking/path_reading.hpp"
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

}  // namespace

void draw_work(const Tree& request, JsonWriter& reply) {
  const Work work(request);
  const auto& layout = layout_of(work.project, text_at(request, "problem"));
  if (!layout) {
    reply.key("svg").text("");
    return;
  }
  const Tree& choice = member(request, "choice");
  const bool shows_flow = flag_at(choice, "route") || flag_at(choice, "cut");
  Scene scene =
      work.is_assessment
          ? work.rules().own_work(work.project, work.run, work.worksheet, shows_flow).scene
          : work.rules().reached_scene(work.project, work.worksheet, work.marking, shows_flow);
  scene.title = "The network after your steps";
  show_choice(work.project.network(), choice, scene);
  reply.key("svg").text(to_svg(figure::draw_network(work.project, *layout, scene)));
}

}  // namespace cpmtrace::web
