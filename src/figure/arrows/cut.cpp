#include "figure/arrows/cut.hpp"

#include <algorithm>
#include <climits>
#include <cstdlib>

#include "figure/arrows/contour_grid.hpp"

namespace cpmtrace::figure {
namespace {

constexpr int kFreeAtCrossing = 90;
constexpr int kClearOfLabels = 22;

// A label goes with the nearer of the two parts into which the cut divides its arc.
bool goes_inside(const CutArc& arc, int place, const Box& label) {
  const bool with_tail = distance(label.centre(), part_of(arc.line, 0, place)) <
                         distance(label.centre(), part_of(arc.line, place, length(arc.line)));
  return with_tail ? arc.tail_inside : arc.head_inside;
}

// How far along an arc the cut should cross it: near where it would anyway, and clear of labels.
int crossing_place(const CutArc& arc, const ContourGrid& grid) {
  const int whole = length(arc.line);
  int best = whole / 2;
  int least = INT_MAX;
  int disagreement = 0;
  for (int reach = 30; reach <= whole - 30; reach += 20) {
    const Station at = station_at(arc.line, reach);
    disagreement -= grid.level_at(at.point) * (arc.tail_inside ? 1 : -1) / 16;
    int cost = disagreement + (reach < 60 || reach > whole - 90 ? 900 : 0);
    for (const Box& label : arc.labels) {
      if (meets({at.offset(0, -130), at.offset(0, 130)}, label.grown(25))) cost += 3000;
      // The cut would have to squeeze between this label and something on the other side.
      if (cost < least && grid.holds_any_of(label.grown(60), !goes_inside(arc, reach, label)))
        cost += 2500;
    }
    if (cost < least) {
      least = cost;
      best = reach;
    }
  }
  return best;
}

void hold_cut_arc(ContourGrid& grid, const CutArc& arc, int place) {
  const int whole = length(arc.line);
  grid.hold(arc.line, 0, place - kFreeAtCrossing, arc.tail_inside);
  grid.hold(arc.line, place + kFreeAtCrossing, whole, arc.head_inside);
  for (const Box& label : arc.labels)
    grid.hold(label.grown(kClearOfLabels), goes_inside(arc, place, label));
}

// Moves each vertex towards the middle of the two that lie `reach` places away, as a string is
// pulled taut, but not up to a node, an arc or a label.
void smooth(std::vector<ContourGrid::Vertex>& loop, const ContourGrid& grid, std::size_t reach) {
  const auto rough = loop;
  const auto along = [&](std::size_t k, std::size_t stride) {
    for (std::size_t count = 0; count < reach && !rough[k].on_frame; ++count)
      k = (k + stride) % rough.size();
    return rough[k].point;
  };
  for (std::size_t k = 0; k < loop.size(); ++k) {
    if (rough[k].on_frame) continue;
    const Point next =
        scaled(along(k, 1) + along(k, loop.size() - 1) + rough[k].point + rough[k].point, 1, 4);
    if (reach == 1 || std::abs(grid.level_at(next)) < ContourGrid::kLevel * 6 / 10)
      loop[k].point = next;
  }
}

void add_loop(Cut& cut, std::vector<ContourGrid::Vertex> loop, const ContourGrid& grid) {
  for (int round = 0; round < 24; ++round) smooth(loop, grid, round < 20 && round % 2 == 0 ? 3 : 1);
  const auto on_frame = std::find_if(loop.begin(), loop.end(),
                                     [](const ContourGrid::Vertex& v) { return v.on_frame; });
  std::rotate(loop.begin(), on_frame, loop.end());
  loop.push_back(loop.front());
  Polyline outline;
  Polyline run;
  for (const ContourGrid::Vertex& vertex : loop) {
    outline.push_back(vertex.point);
    run.push_back(vertex.point);
    if (!vertex.on_frame && &vertex != &loop.back()) continue;
    if (run.size() > 2) cut.border.push_back(simplified(run, 1));
    run = {vertex.point};
  }
  cut.region.push_back(simplified(outline, 1));
}

Point crossing_nearest(const Cut& cut, const Polyline& line, int place) {
  const Point wanted = station_at(line, place).point;
  std::optional<Point> nearest;
  for (const Polyline& border : cut.border) {
    for (const Point point : crossings(line, border)) {
      if (!nearest || length(point - wanted) < length(*nearest - wanted)) nearest = point;
    }
  }
  return nearest.value_or(wanted);
}

}  // namespace

Cut trace_cut(const Box& frame, const std::vector<CutNode>& nodes,
              const std::vector<CutArc>& arcs) {
  ContourGrid grid(frame);
  const auto hold_uncut = [&] {
    for (const CutArc& arc : arcs) {
      if (arc.tail_inside != arc.head_inside) continue;
      grid.hold(arc.line, 0, length(arc.line), arc.tail_inside);
      for (const Box& label : arc.labels) grid.hold(label.grown(kClearOfLabels), arc.tail_inside);
    }
    for (const CutNode& node : nodes) {
      for (const Box& box : node.boxes) grid.hold(box, node.inside);
    }
  };
  hold_uncut();
  grid.settle(0);
  std::vector<int> places(arcs.size());
  for (std::size_t k = 0; k < arcs.size(); ++k) {
    if (arcs[k].tail_inside == arcs[k].head_inside) continue;
    places[k] = crossing_place(arcs[k], grid);
    hold_cut_arc(grid, arcs[k], places[k]);
  }
  hold_uncut();
  grid.settle(40);

  Cut cut{.crossings = std::vector<std::optional<Point>>(arcs.size())};
  for (auto& loop : grid.contours()) add_loop(cut, std::move(loop), grid);
  for (std::size_t k = 0; k < arcs.size(); ++k) {
    if (arcs[k].tail_inside == arcs[k].head_inside) continue;
    cut.crossings[k] = crossing_nearest(cut, arcs[k].line, places[k]);
  }
  return cut;
}

}  // namespace cpmtrace::figure
