#include "methods/invention/shape.hpp"

#include <algorithm>

namespace cpmtrace::exercise {
namespace {

constexpr std::size_t kMostArcsAtOneSide = 3;

std::size_t longest_reach(std::size_t events) { return events < 7 ? 3 : 4; }

bool interleave(const Arc& a, const Arc& b) {
  return (a.tail < b.tail && b.tail < a.head && a.head < b.head) ||
         (b.tail < a.tail && a.tail < b.head && b.head < a.head);
}

// With the events on a line, each arc must go above or below it and cross no other. That is a
// drawing in which every arrow points the same way.
bool fits_two_sides(const Shape& shape) {
  std::vector<int> side(shape.size());
  std::vector<std::size_t> open;
  for (std::size_t start = 0; start < shape.size(); ++start) {
    if (side[start] != 0) continue;
    side[start] = 1;
    for (open.push_back(start); !open.empty();) {
      const std::size_t arc = open.back();
      open.pop_back();
      for (std::size_t other = 0; other < shape.size(); ++other) {
        if (!interleave(shape[arc], shape[other])) continue;
        if (side[other] == side[arc]) return false;
        if (side[other] == 0) open.push_back(other);
        side[other] = -side[arc];
      }
    }
  }
  return true;
}

}  // namespace

bool is_clean(const Shape& shape, std::size_t events, bool has_wide_bridge) {
  struct Node {
    std::size_t in = 0;
    std::size_t out = 0;
    std::size_t depth = 0;
    bool bypassed = false;
  };
  std::vector<Node> nodes(events);
  for (std::size_t k = 0; k < shape.size(); ++k) {
    const auto [tail, head] = shape[k];
    if (k > 0 && is_same(shape[k - 1], shape[k])) return false;
    if (++nodes[tail].out > kMostArcsAtOneSide || ++nodes[head].in > kMostArcsAtOneSide) {
      return false;
    }
    nodes[head].depth = std::max(nodes[head].depth, nodes[tail].depth + 1);
    for (NodeIndex node = tail + 1; node < head; ++node) nodes[node].bypassed = true;
  }
  std::size_t mere_joints = 0;
  for (NodeIndex node = 1; node + 1 < events; ++node) {
    if (nodes[node].in == 0 || nodes[node].out == 0 || !nodes[node].bypassed) return false;
    if (nodes[node].in + nodes[node].out == 2) ++mere_joints;
  }
  // A deep network makes a figure too wide for the page.
  const std::size_t extra = has_wide_bridge && events < 8 ? 1 : 0;
  return mere_joints <= (events - 1) / 3 + extra &&
         nodes.back().depth <= 2 + events / 2 - events / 6 + extra && fits_two_sides(shape);
}

Arc random_arc(std::size_t events, Random& random) {
  const NodeIndex tail = random.below(events - 1);
  return {tail, tail + 1 + random.below(std::min(longest_reach(events), events - 1 - tail))};
}

Bridge random_bridge(std::size_t events, std::size_t width, Random& random) {
  const NodeIndex tail = width + random.below(events - 2 * width - 1);
  const NodeIndex head = tail + 1;
  const auto before = [&] { return tail - 1 - random.below(std::min<std::size_t>(tail, 2)); };
  const auto after = [&] {
    return head + 1 + random.below(std::min<std::size_t>(events - 1 - head, 2));
  };
  Bridge bridge{{{tail, head}}};
  for (std::size_t k = 1; k <= width; ++k) {
    bridge.spine.push_back({width == 1 ? before() : tail - k, tail});
    bridge.spine.push_back({head, width == 1 ? after() : head + k});
  }
  bridge.bypasses.push_back({before(), head});
  bridge.bypasses.push_back({tail, after()});
  return bridge;
}

Shape random_shape(Shape given, std::size_t events, std::size_t arcs, Random& random) {
  const std::size_t reach = longest_reach(events);
  Shape shape = std::move(given);
  const auto lacks = [&shape](NodeIndex Arc::*end, NodeIndex node) {
    return std::none_of(shape.begin(), shape.end(), [&](const Arc& a) { return a.*end == node; });
  };
  for (NodeIndex node = 1; node < events; ++node) {
    if (!lacks(&Arc::head, node)) continue;
    shape.push_back({node - 1 - random.below(std::min(reach, node)), node});
  }
  for (NodeIndex node = 1; node + 1 < events; ++node) {
    if (!lacks(&Arc::tail, node)) continue;
    shape.push_back({node, node + 1 + random.below(std::min(reach, events - 1 - node))});
  }
  const auto count = [&shape](NodeIndex Arc::*end, const Arc& arc) {
    return static_cast<std::size_t>(std::count_if(
        shape.begin(), shape.end(), [&](const Arc& a) { return a.*end == arc.*end; }));
  };
  for (std::size_t tries = 0; shape.size() < arcs && tries < 10 * arcs; ++tries) {
    const Arc arc = random_arc(events, random);
    if (std::max(count(&Arc::tail, arc), count(&Arc::head, arc)) < kMostArcsAtOneSide &&
        std::none_of(shape.begin(), shape.end(), [&](const Arc& a) { return is_same(a, arc); })) {
      shape.push_back(arc);
    }
  }
  std::sort(shape.begin(), shape.end(), is_before);
  return shape;
}

bool suits_a_dummy(const Shape& shape, std::size_t position) {
  const Arc dummy = shape[position];
  std::vector<char> reached(shape.back().head + 1);
  reached[dummy.tail] = 1;
  bool tail_goes_on = false;
  bool head_is_fed = false;
  for (std::size_t k = 0; k < shape.size(); ++k) {
    if (k == position) continue;
    tail_goes_on |= shape[k].tail == dummy.tail;
    head_is_fed |= shape[k].head == dummy.head;
    if (reached[shape[k].tail] != 0) reached[shape[k].head] = 1;
  }
  return tail_goes_on && head_is_fed && reached[dummy.head] == 0;
}

}  // namespace cpmtrace::exercise
