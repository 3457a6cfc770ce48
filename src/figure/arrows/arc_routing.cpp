#include "figure/arrows/arc_routing.hpp"

#include <algorithm>
#include <numeric>

namespace cpmtrace::figure {
namespace {

constexpr int kClearOfNodes = 130;

Polyline bow(Point from, Point to, int bulge) {
  if (bulge == 0) return {from, to};
  const Point lift = with_length((to - from).turned(), bulge * 4 / 3);
  const Point third = scaled(to - from, 3, 10);
  return flattened({from, from + third + lift, to - third + lift, to});
}

// Whether `line` runs so near `other` that their arrowheads or labels could be confused.
bool runs_beside(const Polyline& line, const Polyline& other, int gap_in_the_middle) {
  const int whole = length(line);
  const auto gap_at = [&](int reach) { return distance(station_at(line, reach).point, other); };
  return gap_at(whole / 2) < gap_in_the_middle || gap_at(240) < 45 || gap_at(whole - 240) < 70;
}

struct Straightener {
  const Network& network;
  const LabelSpace& room;
  int spacing;
  Skeleton& skeleton;
  std::vector<bool> is_drawn = std::vector<bool>(network.arc_count());

  // Parallel arcs need room for labels between them. The later one makes it.
  int gap_between(ArcIndex arc, ArcIndex other) const {
    const auto [tail, head] = network.arc(arc);
    const bool parallel = tail == network.arc(other).tail && head == network.arc(other).head;
    if (!parallel || !is_drawn[other]) return 190 * spacing / 100;
    const auto breadth = [&](const ArcSpace& labels) {
      return room.downwards ? std::max(labels.caption.width, labels.note.width)
                            : labels.caption.height + labels.note.height;
    };
    return (std::max(breadth(room.arcs[arc]), breadth(room.arcs[other])) + 90) * spacing / 100;
  }

  bool may_replace(ArcIndex arc, const Polyline& line) const {
    const auto [tail, head] = network.arc(arc);
    for (NodeIndex node = 0; node < network.node_count(); ++node) {
      if (node != tail && node != head && meets(line, skeleton.nodes[node].grown(kClearOfNodes))) {
        return false;
      }
    }
    const auto open_part = [](const Polyline& whole) {
      return part_of(whole, 100, length(whole) - 100);
    };
    const Polyline now = open_part(skeleton.arcs[arc]);
    const Polyline then = open_part(line);
    const Box reach = bounds(line).joined(bounds(now));
    std::size_t crossed_now = 0;
    std::size_t crossed_then = 0;
    for (ArcIndex index = 0; index < network.arc_count(); ++index) {
      const Polyline& other = skeleton.arcs[index];
      const int gap = gap_between(arc, index);
      if (index == arc || !meets(other, reach.grown(gap))) continue;
      const std::size_t count = crossings(then, other).size();
      if (count == 0 && (runs_beside(line, other, gap) || runs_beside(other, line, gap)))
        return false;
      crossed_now += crossings(now, other).size();
      crossed_then += count;
    }
    return crossed_then <= crossed_now;
  }

  // Tries ever wider bows on the side that Graphviz chose.
  void straighten(ArcIndex arc) {
    Polyline& line = skeleton.arcs[arc];
    is_drawn[arc] = true;
    if (line.size() == 2) return;
    const Polyline straight{line.front(), line.back()};
    const Station chord = station_at(straight, length(straight) / 2);
    const Point middle = station_at(line, length(line) / 2).point;
    const bool on_the_left =
        length(middle - chord.offset(0, 100)) < length(middle - chord.offset(0, -100));
    const int most = distance(middle, straight) + 450;
    for (int bulge = 0; bulge <= most; bulge += std::max(bulge == 0 ? 130 : 70, most / 8)) {
      Polyline candidate = bow(line.front(), line.back(), on_the_left ? bulge : -bulge);
      if (may_replace(arc, candidate)) {
        line = std::move(candidate);
        return;
      }
    }
  }
};

}  // namespace

void straighten(const Network& network, const LabelSpace& room, int spacing, Skeleton& skeleton) {
  Straightener straightener{network, room, spacing, skeleton};
  std::vector<ArcIndex> shortest_first(network.arc_count());
  std::iota(shortest_first.begin(), shortest_first.end(), 0);
  std::stable_sort(shortest_first.begin(), shortest_first.end(), [&](ArcIndex a, ArcIndex b) {
    return length(skeleton.arcs[a]) < length(skeleton.arcs[b]);
  });
  // One arc's move may make way for another's, hence the second round.
  for (int round = 0; round < 2; ++round) {
    for (const ArcIndex arc : shortest_first) straightener.straighten(arc);
  }
}

Polyline return_route(const Skeleton& skeleton, const Box& frame, bool downwards) {
  constexpr int kCorner = 140;
  const Point from = skeleton.nodes.back().centre();
  const Point to = skeleton.nodes.front().centre();
  const auto outside = [&](Point p) {
    return downwards ? Point{frame.right + 70, p.y} : Point{p.x, frame.bottom + 70};
  };
  const Polyline corners{from, outside(from), outside(to), to};
  Polyline line{from};
  for (std::size_t k = 1; k <= 2; ++k) {
    const auto near = [&](std::size_t other, int reach) {
      return corners[k] + with_length(corners[other] - corners[k], reach);
    };
    const Polyline bend = flattened({near(k - 1, kCorner), near(k - 1, kCorner * 4 / 9),
                                     near(k + 1, kCorner * 4 / 9), near(k + 1, kCorner)});
    line.insert(line.end(), bend.begin(), bend.end());
  }
  line.push_back(to);
  return line;
}

}  // namespace cpmtrace::figure
