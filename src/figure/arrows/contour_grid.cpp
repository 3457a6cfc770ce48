#include "figure/arrows/contour_grid.hpp"

#include <algorithm>
#include <map>

namespace cpmtrace::figure {
namespace {

constexpr int kCell = 40;

}  // namespace

ContourGrid::ContourGrid(const Box& frame)
    : frame_(frame),
      columns_(frame.width() / kCell + 1),
      rows_(frame.height() / kCell + 1),
      held_(static_cast<std::size_t>(columns_) * rows_),
      level_(held_.size()) {}

void ContourGrid::hold(const Box& box, bool inside) {
  const Point first = cell_of({box.left, box.top});
  const Point last = cell_of({box.right, box.bottom});
  for (int y = first.y; y <= last.y; ++y) {
    for (int x = first.x; x <= last.x; ++x) held_[index({x, y})] = inside ? kLevel : -kLevel;
  }
}

void ContourGrid::hold(const Polyline& line, int from, int to, bool inside) {
  for (int reach = from; reach <= to; reach += kCell / 2) {
    hold(Box::around(station_at(line, reach).point, {}), inside);
  }
}

bool ContourGrid::holds_any_of(const Box& box, bool inside) const {
  const Point first = cell_of({box.left, box.top});
  const Point last = cell_of({box.right, box.bottom});
  for (int y = first.y; y <= last.y; ++y) {
    const auto row = held_.begin() + index({0, y});
    if (std::count(row + first.x, row + last.x + 1, inside ? kLevel : -kLevel) > 0) return true;
  }
  return false;
}

void ContourGrid::settle(int rounds) {
  const std::vector<int> to_inside = distances_to(kLevel);
  const std::vector<int> to_outside = distances_to(-kLevel);
  for (std::size_t k = 0; k < level_.size(); ++k) {
    level_[k] = kLevel * (to_outside[k] - to_inside[k]) / (to_outside[k] + to_inside[k]);
  }
  for (int round = 0; round < rounds; ++round) {
    for (int y = 0; y < rows_; ++y) {
      int* row = &level_[index({0, y})];
      const int* held = &held_[index({0, y})];
      const int* above = y > 0 ? row - columns_ : row;
      const int* below = y + 1 < rows_ ? row + columns_ : row;
      for (int x = 0; x < columns_; ++x) {
        if (held[x] != 0) continue;
        row[x] =
            (row[x > 0 ? x - 1 : x] + row[x + 1 < columns_ ? x + 1 : x] + above[x] + below[x]) / 4;
      }
    }
  }
}

// Marching squares.
std::vector<std::vector<ContourGrid::Vertex>> ContourGrid::contours() const {
  struct Link {
    Vertex vertex;
    int next = 0;
  };
  std::map<int, Link> links;
  for (int y = -1; y < rows_; ++y) {
    for (int x = -1; x < columns_; ++x) {
      const Point corners[] = {{x, y}, {x + 1, y}, {x + 1, y + 1}, {x, y + 1}};
      for (int side = 0; side < 4; ++side) {
        const Point from = corners[side];
        const Point to = corners[(side + 1) % 4];
        if (!is_inside(from) || is_inside(to)) continue;
        int other = (side + 1) % 4;
        while (!is_inside(corners[(other + 1) % 4])) other = (other + 1) % 4;
        links[edge_key(from, to)] = {vertex_between(from, to),
                                     edge_key(corners[other], corners[(other + 1) % 4])};
      }
    }
  }
  std::vector<std::vector<Vertex>> loops;
  while (!links.empty()) {
    loops.emplace_back();
    for (auto link = links.begin(); link != links.end();) {
      loops.back().push_back(link->second.vertex);
      const int next = link->second.next;
      links.erase(link);
      link = links.find(next);
    }
  }
  return loops;
}

Point ContourGrid::cell_of(Point point) const {
  return {std::clamp(scaled(point.x - frame_.left, 1, kCell), 0, columns_ - 1),
          std::clamp(scaled(point.y - frame_.top, 1, kCell), 0, rows_ - 1)};
}

ContourGrid::Vertex ContourGrid::vertex_between(Point inside, Point outside) const {
  const Point start = Point{frame_.left, frame_.top} + scaled(inside, kCell, 1);
  if (!has(outside)) return {start, true};
  const Point sideways = (outside - inside).turned();
  const bool along_the_frame = !has(inside + sideways) || !has(inside - sideways);
  const int high = level_[index(inside)];
  return {
      start + scaled(outside - inside, std::int64_t{kCell} * high, high - level_[index(outside)]),
      along_the_frame};
}

// In two sweeps, counting 5 for a straight step and 7 for a diagonal one.
std::vector<int> ContourGrid::distances_to(int level) const {
  std::vector<int> distances(held_.size());
  for (std::size_t k = 0; k < held_.size(); ++k) distances[k] = held_[k] == level ? 0 : 100000;
  for (const int way : {1, -1}) {
    for (int y = way > 0 ? 0 : rows_ - 1; y >= 0 && y < rows_; y += way) {
      int* row = &distances[index({0, y})];
      if (has({0, y - way})) {
        const int* before = &distances[index({0, y - way})];
        for (int x = 0; x < columns_; ++x) row[x] = std::min(row[x], before[x] + 5);
        for (int x = 1; x < columns_; ++x) row[x] = std::min(row[x], before[x - 1] + 7);
        for (int x = 1; x < columns_; ++x) row[x - 1] = std::min(row[x - 1], before[x] + 7);
      }
      for (int x = way > 0 ? 1 : columns_ - 2; x >= 0 && x < columns_; x += way)
        row[x] = std::min(row[x], row[x - way] + 5);
    }
  }
  return distances;
}

}  // namespace cpmtrace::figure
