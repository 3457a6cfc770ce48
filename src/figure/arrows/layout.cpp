#include "figure/arrows/layout.hpp"

#include <algorithm>
#include <climits>

#include "document/drawing/lettering.hpp"
#include "figure/arrows/arc_routing.hpp"
#include "figure/arrows/placement.hpp"
#include "model/variability.hpp"

namespace cpmtrace::figure {
namespace {

// Moves things apart by a percentage in each direction. They keep their sizes.
Skeleton spread(Skeleton skeleton, Point percent) {
  const auto move = [&](Point p) {
    return Point{scaled(p.x, percent.x, 100), scaled(p.y, percent.y, 100)};
  };
  for (Box& node : skeleton.nodes) node = Box::around(move(node.centre()), node.size());
  for (Polyline& line : skeleton.arcs) {
    for (Point& point : line) point = move(point);
  }
  return skeleton;
}

Box frame_of(const NetworkLayout& layout) {
  Box frame = layout.nodes.front().box;
  const auto hold = [&frame](const Box& box) {
    if (box.width() > 0) frame = frame.joined(box);
  };
  for (const auto& node : layout.nodes) {
    for (const Box& box : {node.box, node.label.box, node.next_time.box}) hold(box);
  }
  for (const auto& arc : layout.arcs) {
    for (const Box& box : {bounds(arc.line).grown(50), arc.caption.box, arc.note.box}) hold(box);
  }
  return frame.grown(50);
}

NetworkLayout::Route return_arc(const Skeleton& skeleton, const Box& frame, bool downwards) {
  const Polyline line = return_route(skeleton, frame, downwards);
  const Box reach = bounds(line);
  const Size size{400, kLineHeight};
  const Point at =
      downwards ? Point{reach.right, reach.centre().y} : Point{reach.centre().x, reach.bottom};
  const Point shift = downwards ? Point{size.width / 2 + 60, 0} : Point{0, size.height / 2 + 60};
  return {.line = line, .note = {Box::around(at + shift, size), at}};
}

struct Attempt {
  NetworkLayout layout;
  Placement::Outcome outcome;
};

Attempt place_labels(const Project& project, const LabelSpace& room, const Skeleton& skeleton) {
  const Network& network = project.network();
  const bool has_return_arc = has_locations(project);
  NetworkLayout layout;
  std::vector<Polyline> lines;
  for (const Box& box : skeleton.nodes) layout.nodes.push_back({box});
  for (ArcIndex arc = 0; arc < network.arc_count(); ++arc) {
    const auto [tail, head] = network.arc(arc);
    layout.arcs.push_back({.line = skeleton.arcs[arc], .stacked = room.arcs[arc].stacked});
    lines.push_back(between(skeleton.arcs[arc], skeleton.nodes[tail], skeleton.nodes[head]));
  }
  // Only its two ends come near the labels, whose frame it will go round.
  if (has_return_arc) {
    lines.push_back(return_route(skeleton, frame_of(layout).grown(2000), room.downwards));
  }

  Placement placement(skeleton.nodes, std::move(lines));
  for (ArcIndex arc = 0; arc < network.arc_count(); ++arc) {
    placement.beside_line(arc, room.arcs[arc].caption, true, layout.arcs[arc].caption);
  }
  for (ArcIndex arc = 0; arc < network.arc_count(); ++arc) {
    placement.beside_line(arc, room.arcs[arc].note, false, layout.arcs[arc].note);
  }
  const Point up = room.downwards ? Point{-1, 0} : Point{0, -1};
  for (NodeIndex node = 0; node < network.node_count(); ++node) {
    placement.beside_node(node, room.next_time, Point{} - up, layout.nodes[node].next_time);
    placement.beside_node(node, room.label, up, layout.nodes[node].label);
  }
  const Placement::Outcome outcome = placement.settle();
  layout.frame = frame_of(layout);
  if (has_return_arc) {
    const auto& route =
        layout.return_arc.emplace(return_arc(skeleton, layout.frame, room.downwards));
    // A figure may grow taller for it, but a change of width would make the network jump.
    if (room.downwards) layout.frame = layout.frame.joined(route.note.box.grown(20));
  }
  return {std::move(layout), outcome};
}

int size_of(const NetworkLayout& layout) { return size_on_a_page(layout.frame.size()); }

// Spreading makes room for labels but shrinks the figure on a page. So it goes on for as long as
// labels overlap or mislead, but only a little way to mend lesser flaws.
std::optional<NetworkLayout> flesh_out(const Project& project, const LabelSpace& room,
                                       const Skeleton& skeleton) {
  constexpr int kRoundsForFlaws = 3;
  constexpr int kRounds = 16;
  constexpr int kMisleads = 100000;
  constexpr Size kAiry{3600, 1900};  // A smaller network can afford to be spread anyway.
  Box extent = skeleton.nodes.front();
  for (const Polyline& line : skeleton.arcs) extent = extent.joined(bounds(line));
  const int least_across =
      room.downwards ? 100 : std::clamp(kAiry.height * 100 / extent.height(), 100, 135);
  const int least_along =
      room.downwards ? 100 : std::clamp(kAiry.width * 100 / extent.width(), 100, 160);

  std::optional<NetworkLayout> best;
  int least_cost = INT_MAX;
  for (int round = 0; round < kRounds && (least_cost >= kMisleads || round < kRoundsForFlaws);
       ++round) {
    const int along = least_along + round * (round - 1) * 2;
    const int across = least_across + round * (room.downwards ? 12 : 20);
    Skeleton wider = spread(skeleton, room.downwards ? Point{across, along} : Point{along, across});
    straighten(project.network(), room, 100 + round * 20, wider);
    auto [layout, outcome] = place_labels(project, room, wider);
    if (outcome.overlapping > 0) continue;
    const int cost = kMisleads * outcome.misleading + 2 * outcome.flaws +
                     std::max(0, kLegibleSize + 5 - size_of(layout));
    if (cost < least_cost) {
      best = std::move(layout);
      least_cost = cost;
    }
    if (outcome.flaws == 0) break;
  }
  return best;
}

}  // namespace

Box Slot::place(Size size) const {
  const Box wanted = Box::around(owner, size);
  const Point corner{std::max(box.left, std::min(wanted.left, box.right - size.width)),
                     std::max(box.top, std::min(wanted.top, box.bottom - size.height))};
  return wanted.moved(corner - Point{wanted.left, wanted.top});
}

std::optional<NetworkLayout> lay_out(const Project& project, const LayoutEngine& engine,
                                     bool may_run_down) {
  std::optional<NetworkLayout> best;
  for (const LabelSpace& room : label_spaces_for(project)) {
    if (best && (!may_run_down || size_of(*best) >= kLegibleSize)) break;
    const auto plain = engine ? engine(to_dot(project.network(), room)) : std::nullopt;
    const auto skeleton = plain ? read_plain(*plain, project.network(), room) : std::nullopt;
    if (!skeleton) break;
    auto layout = flesh_out(project, room, *skeleton);
    // People expect time to run to the right, so the other way must be clearly better.
    if (layout && (!best || size_of(*layout) > size_of(*best) + 3)) best = std::move(layout);
  }
  return best;
}

}  // namespace cpmtrace::figure
