// Each label has a list of places with costs, and takes the cheapest that its neighbours leave.
// The costs are tiers: a label would rather stand on its own arc than nearer to another, and
// anywhere rather than on a node or a label.

#include "figure/arrows/placement.hpp"

#include <algorithm>
#include <climits>
#include <cstdlib>

#include "document/drawing/lettering.hpp"
#include "figure/arrows/symbols.hpp"

namespace cpmtrace::figure {
namespace {

constexpr int kOverlapCost = 100000;
constexpr int kMisleadingCost = 10000;
constexpr int kCrossedCost = 1000;
constexpr int kAmbiguousCost = 200;
constexpr int kReadTogetherCost = 120;
constexpr int kNearLineCost = 40;
constexpr int kNearLabelCost = 12;
constexpr int kOffLine = kBandWidth / 2;
constexpr int kClearlyNearer = 20;
constexpr int kReadTogether = 190;  // Two labels on one line of text, with no more between them.
constexpr int kOffNode = 22;
constexpr std::size_t kNone = SIZE_MAX;

// A box that keeps `gap` from the line through `at` with the given normal. Beside a slanting line
// its corner points at `at`.
Box box_beside(Point at, Point normal, Size size, int gap) {
  constexpr int kUnit = Station::kHeading;
  const Point shift{scaled(size.width / 2, std::clamp(normal.x * 3 / 2, -kUnit, kUnit), kUnit),
                    scaled(size.height / 2, std::clamp(normal.y * 3 / 2, -kUnit, kUnit), kUnit)};
  const int needed = (std::abs(normal.x) * size.width + std::abs(normal.y) * size.height) / 2;
  const int lacking = (needed - shift.x * normal.x - shift.y * normal.y) / kUnit;
  return Box::around(at + shift + scaled(normal, gap + lacking, kUnit), size);
}

// Nodes have round ends, so a label may stand in a corner of their box.
int gap_to_node(const Box& box, const Box& node) {
  const int radius = node.height() / 2;
  const Box spine = node.grown(-radius);
  const Point apart{std::max({0, spine.left - box.right, box.left - spine.right}),
                    std::max({0, spine.top - box.bottom, box.top - spine.bottom})};
  return length(apart) - radius;
}

bool touches_node(const Box& box, const Box& node, int margin) {
  return box.overlaps(node.grown(margin)) && gap_to_node(box, node) < margin;
}

Box usual_text_in(const Slot& slot) {
  return slot.place({std::min(slot.box.width(), 220), slot.box.height()});
}

}  // namespace

Placement::Placement(std::vector<Box> nodes, std::vector<Polyline> lines)
    : nodes_(std::move(nodes)), lines_(std::move(lines)) {
  for (const Polyline& line : lines_) line_bounds_.push_back(bounds(line).grown(1));
}

void Placement::beside_line(std::size_t line, Size size, bool prefers_above, Slot& slot) {
  if (size.width == 0) return;
  requests_.push_back({&slot, line});
  const int whole = length(lines_[line]);
  for (const int percent : {50, 42, 58, 34, 66, 26, 74, 16, 84}) {
    // The arrowhead takes up the end, so the middle of what is left lies a little earlier.
    const Station at = station_at(lines_[line], (whole - 40) * percent / 100);
    for (const Point normal : {at.heading.turned(), Point{} - at.heading.turned()}) {
      const bool steep = std::abs(normal.y) < 200;
      const bool above = steep ? normal.x > 0 : normal.y < 0;
      offer({box_beside(at.point, normal, size, kOffLine + std::abs(normal.x) / 50), at.point},
            std::abs(percent - 50) + (above == prefers_above ? 0 : 30), line, kNone);
    }
    // The middle is kept for the pointer of a path.
    if (std::abs(percent - 50) > 10)
      offer({Box::around(at.point, size), at.point}, std::abs(percent - 50), line, kNone);
  }
}

void Placement::beside_node(std::size_t node, Size size, Point preferred_direction, Slot& slot) {
  if (size.width == 0) return;
  requests_.push_back({&slot, kNone});
  const Box& box = nodes_[node];
  const int radius = box.height() / 2;
  for (Point direction :
       {Point{0, 9}, Point{2, 9}, Point{4, 9}, Point{7, 7}, Point{9, 4}, Point{-2, 9}}) {
    for (int quarter = 0; quarter < 4; ++quarter, direction = direction.turned()) {
      const Point normal = with_length(direction, Station::kHeading);
      const int side = std::abs(normal.x) < 300 ? 0 : normal.x > 0 ? 1 : -1;
      const Point at = box.centre() + Point{side * (box.width() / 2 - radius), 0} +
                       with_length(direction, radius);
      offer({box_beside(at, normal, size, kOffNode), at},
            length(with_length(direction, 20) - with_length(preferred_direction, 20)), kNone, node);
    }
  }
}

void Placement::offer(Slot slot, int cost, std::size_t own_line, std::size_t own_node) {
  for (std::size_t node = 0; node < nodes_.size(); ++node) {
    if (touches_node(slot.box, nodes_[node], 12)) cost += kOverlapCost;
    if (node != own_node && touches_node(slot.box, nodes_[node], own_node == kNone ? 35 : 90)) {
      cost += own_node == kNone ? kNearLabelCost : kNearLineCost;
    }
  }
  const Box near = slot.box.grown(own_line == kNone ? 40 : 75);
  const Box usual_text = usual_text_in(slot).grown(60);
  bool ambiguous = false;
  for (std::size_t line = 0; line < lines_.size(); ++line) {
    if (!near.overlaps(line_bounds_[line]) || !meets(lines_[line], near)) continue;
    if (meets(lines_[line], slot.box.grown(12))) {
      slot.crossed = true;
      cost += kCrossedCost;
    } else if (line != own_line) {
      cost += own_line == kNone ? kNearLabelCost : kNearLineCost;
      ambiguous |= own_line != kNone && meets(lines_[line], usual_text);
    }
  }
  ambiguous = ambiguous || (own_line != kNone && leans_to_another(slot.box.centre(), own_line));
  if (misleads(slot, own_line, own_node)) cost += kMisleadingCost;
  requests_.back().options.push_back({slot, cost + (ambiguous ? kAmbiguousCost : 0)});
}

bool Placement::leans_to_another(Point middle, std::size_t own_line) const {
  const int reach = distance(middle, lines_[own_line]);
  const Box near = Box::around(middle, {2 * reach, 2 * reach});
  for (std::size_t line = 0; line < lines_.size(); ++line) {
    if (line != own_line && near.overlaps(line_bounds_[line]) &&
        distance(middle, lines_[line]) <= reach) {
      return true;
    }
  }
  return false;
}

// Text of any length lies between the shortest and the whole slot, so its own arc or node is no
// farther than from the first, and any other no nearer than to the second.
bool Placement::misleads(const Slot& slot, std::size_t own_line, std::size_t own_node) const {
  const Box shortest = slot.place({std::min(slot.box.width(), 50), kLineHeight});
  if (own_line == kNone) {
    const int reach = gap_to_node(shortest, nodes_[own_node]) + kClearlyNearer;
    return std::any_of(nodes_.begin(), nodes_.end(), [&](const Box& node) {
      return &node != &nodes_[own_node] && touches_node(slot.box, node, reach);
    });
  }
  const int reach = distance(shortest, lines_[own_line]) + kClearlyNearer;
  const Box near = slot.box.grown(reach);
  for (std::size_t line = 0; line < lines_.size(); ++line) {
    if (line != own_line && near.overlaps(line_bounds_[line]) && meets(lines_[line], near) &&
        distance(slot.box, lines_[line]) < reach) {
      return true;
    }
  }
  return false;
}

int Placement::crowding(const Request& request, const Slot& slot) const {
  const Box text = usual_text_in(slot);
  const Box phrase{text.left - kReadTogether, text.top - 30, text.right + kReadTogether,
                   text.bottom + 30};
  const Box near = slot.box.grown(50);
  const Box reach = near.joined(phrase);
  int cost = 0;
  for (const Request& other : requests_) {
    if (&other == &request || !other.chosen || !reach.overlaps(other.chosen->box)) continue;
    if (near.overlaps(other.chosen->box))
      cost += slot.box.grown(6).overlaps(other.chosen->box) ? kOverlapCost : kNearLineCost;
    // One arc's flow beside another's duration would be taken for the other's flow.
    if (request.line != kNone && other.line != kNone && other.line != request.line &&
        phrase.overlaps(usual_text_in(*other.chosen))) {
      cost += kReadTogetherCost;
    }
  }
  return cost;
}

void Placement::choose(Request& request) {
  request.cost = INT_MAX;
  for (const Option& option : request.options) {
    if (option.cost >= request.cost) break;
    const int cost = option.cost + crowding(request, option.slot);
    if (cost >= request.cost) continue;
    request.cost = cost;
    request.chosen = option.slot;
    *request.result = option.slot;
  }
}

// Lets a badly placed label take a free place from its neighbours, if they can all move aside.
void Placement::choose_anew_around(Request& request) {
  for (const Option& option : request.options) {
    if (option.cost >= std::min(kMisleadingCost, request.cost - kNearLineCost)) return;
    struct Earlier {
      Request* request;
      Slot slot;
      int cost;
    };
    std::vector<Earlier> earlier{{&request, *request.result, request.cost}};
    request.chosen = option.slot;
    int gain = request.cost - option.cost;
    for (Request& other : requests_) {
      if (&other == &request || !option.slot.box.grown(6).overlaps(other.result->box)) continue;
      earlier.push_back({&other, *other.result, other.cost});
      choose(other);
      gain += std::min(earlier.back().cost, kMisleadingCost) - other.cost;
    }
    if (gain > 0) {
      *request.result = option.slot;
      request.cost = option.cost;
      return;
    }
    for (const Earlier& state : earlier) {
      *state.request->result = state.slot;
      state.request->chosen = state.slot;
      state.request->cost = state.cost;
    }
  }
}

Placement::Outcome Placement::settle() {
  for (Request& request : requests_) {
    std::stable_sort(request.options.begin(), request.options.end(),
                     [](const Option& a, const Option& b) { return a.cost < b.cost; });
    choose(request);
  }
  for (int round = 0; round < 2; ++round) {
    for (Request& request : requests_) {
      choose(request);
      if (request.cost >= kAmbiguousCost) choose_anew_around(request);
    }
  }
  Outcome outcome;
  for (Request& request : requests_) {
    choose(request);
    outcome.overlapping += request.cost >= kOverlapCost ? 1 : 0;
    outcome.misleading += request.cost >= kMisleadingCost ? 1 : 0;
    outcome.flaws += request.result->crossed ? 3 : request.cost >= kAmbiguousCost ? 1 : 0;
  }
  return outcome;
}

}  // namespace cpmtrace::figure
