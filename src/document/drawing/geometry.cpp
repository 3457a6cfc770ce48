#include "document/drawing/geometry.hpp"

#include <algorithm>
#include <cmath>

namespace cpmtrace::figure {
namespace {

std::int64_t dot(Point a, Point b) { return std::int64_t{a.x} * b.x + std::int64_t{a.y} * b.y; }
std::int64_t cross(Point a, Point b) { return std::int64_t{a.x} * b.y - std::int64_t{a.y} * b.x; }

int distance_to_segment(Point point, Point from, Point to) {
  const Point along = to - from;
  const std::int64_t whole = dot(along, along);
  if (whole == 0) return length(point - from);
  const auto reached = std::clamp<std::int64_t>(dot(point - from, along), 0, whole);
  return length(point - from - scaled(along, reached, whole));
}

bool segment_meets(Point from, Point to, const Box& box) {
  if ((from.x < box.left && to.x < box.left) || (from.x > box.right && to.x > box.right) ||
      (from.y < box.top && to.y < box.top) || (from.y > box.bottom && to.y > box.bottom)) {
    return false;
  }
  int on_the_left = 0;
  for (const Point corner : {Point{box.left, box.top}, Point{box.right, box.top},
                             Point{box.left, box.bottom}, Point{box.right, box.bottom}}) {
    on_the_left += cross(to - from, corner - from) < 0 ? 1 : 0;
  }
  return on_the_left % 4 != 0;
}

// How far a line runs before it leaves a box with fully rounded ends.
int distance_inside(const Polyline& line, const Box& box) {
  const int radius = std::min(box.width(), box.height()) / 2;
  const Box spine = box.grown(-radius);
  int inside = 0;
  for (int step = 1024; step > 0; step /= 2) {
    const Point point = station_at(line, inside + step).point;
    if (distance_to_segment(point, {spine.left, spine.top}, {spine.right, spine.bottom}) <=
        radius) {
      inside += step;
    }
  }
  return inside;
}

}  // namespace

Box Box::joined(const Box& other) const {
  return {std::min(left, other.left), std::min(top, other.top), std::max(right, other.right),
          std::max(bottom, other.bottom)};
}

int scaled(std::int64_t value, std::int64_t numerator, std::int64_t denominator) {
  const std::int64_t product = value * numerator;
  return static_cast<int>((product + (product < 0 ? -denominator : denominator) / 2) / denominator);
}

Point scaled(Point vector, std::int64_t numerator, std::int64_t denominator) {
  return {scaled(vector.x, numerator, denominator), scaled(vector.y, numerator, denominator)};
}

// IEEE 754 fixes the square root to the last bit, so its whole part is the same everywhere.
int length(Point vector) {
  return static_cast<int>(std::sqrt(static_cast<double>(dot(vector, vector))));
}

int length(const Polyline& line) {
  int sum = 0;
  for (std::size_t k = 1; k < line.size(); ++k) sum += length(line[k] - line[k - 1]);
  return sum;
}

Point with_length(Point vector, int wanted) {
  // Magnified first, as a short vector's length would be rounded too coarsely.
  const Point magnified = scaled(vector, 64, 1);
  return vector == Point{} ? Point{wanted, 0} : scaled(magnified, wanted, length(magnified));
}

Box bounds(const Polyline& line) {
  Box box = Box::around(line.front(), {});
  for (const Point point : line) box = box.joined(Box::around(point, {}));
  return box;
}

Station station_at(const Polyline& line, int distance) {
  std::size_t k = 1;
  for (; k + 1 < line.size() && distance > length(line[k] - line[k - 1]); ++k) {
    distance -= length(line[k] - line[k - 1]);
  }
  const Point along = line[k] - line[k - 1];
  return {line[k - 1] + with_length(along, distance), with_length(along, Station::kHeading)};
}

Polyline part_of(const Polyline& line, int from, int to) {
  Polyline part{station_at(line, from).point};
  int reached = 0;
  for (std::size_t k = 1; k + 1 < line.size(); ++k) {
    reached += length(line[k] - line[k - 1]);
    if (from + 4 < reached && reached < to - 4) part.push_back(line[k]);
  }
  part.push_back(station_at(line, to).point);
  return part;
}

Polyline between(const Polyline& line, const Box& start, const Box& end) {
  return part_of(line, distance_inside(line, start),
                 length(line) - distance_inside({line.rbegin(), line.rend()}, end));
}

int distance(Point point, const Box& box) {
  return length(point - Point{std::clamp(point.x, box.left, box.right),
                              std::clamp(point.y, box.top, box.bottom)});
}

int distance(Point point, const Polyline& line) {
  int least = length(point - line.front());
  for (std::size_t k = 1; k < line.size(); ++k) {
    least = std::min(least, distance_to_segment(point, line[k - 1], line[k]));
  }
  return least;
}

int distance(const Box& box, const Polyline& line) {
  if (meets(line, box)) return 0;
  int least = distance(line.front(), box);
  for (const Point point : line) least = std::min(least, distance(point, box));
  for (const Point corner : {Point{box.left, box.top}, Point{box.right, box.top},
                             Point{box.left, box.bottom}, Point{box.right, box.bottom}}) {
    least = std::min(least, distance(corner, line));
  }
  return least;
}

bool meets(const Polyline& line, const Box& box) {
  for (std::size_t k = 1; k < line.size(); ++k) {
    if (segment_meets(line[k - 1], line[k], box)) return true;
  }
  return false;
}

std::vector<Point> crossings(const Polyline& first, const Polyline& second) {
  std::vector<Point> found;
  for (std::size_t i = 1; i < first.size(); ++i) {
    const Point start = first[i - 1];
    const Point along = first[i] - start;
    for (std::size_t k = 1; k < second.size(); ++k) {
      const Point from = second[k - 1];
      const Point to = second[k];
      if ((cross(along, from - start) < 0) == (cross(along, to - start) < 0)) continue;
      const std::int64_t before = cross(to - from, start - from);
      const std::int64_t after = cross(to - from, first[i] - from);
      if ((before < 0) == (after < 0)) continue;
      found.push_back(start + scaled(along, std::abs(before), std::abs(before - after)));
    }
  }
  return found;
}

std::vector<Polyline> pieces_outside(const Polyline& line, const std::vector<Box>& boxes) {
  constexpr int kStride = 15;
  const auto is_blocked = [&](const Polyline& part) {
    return std::any_of(boxes.begin(), boxes.end(),
                       [&](const Box& box) { return meets(part, box); });
  };
  std::vector<Polyline> pieces;
  for (std::size_t k = 1; k < line.size(); ++k) {
    const Point along = line[k] - line[k - 1];
    const int strides = is_blocked({line[k - 1], line[k]}) ? length(along) / kStride + 1 : 1;
    for (int n = 0; n < strides; ++n) {
      const Point from = line[k - 1] + scaled(along, n, strides);
      const Point to = line[k - 1] + scaled(along, n + 1, strides);
      if (is_blocked({from, to})) continue;
      if (pieces.empty() || pieces.back().back() != from) pieces.push_back({from});
      pieces.back().push_back(to);
    }
  }
  return pieces;
}

Polyline flattened(const Polyline& controls) {
  constexpr std::int64_t kPieces = 16;
  Polyline line{controls.front()};
  for (std::size_t k = 0; k + 3 < controls.size(); k += 3) {
    for (std::int64_t t = 1; t <= kPieces; ++t) {
      const std::int64_t s = kPieces - t;
      const Point sum = scaled(controls[k + 1] - controls[k], 3 * s * s * t, 1) +
                        scaled(controls[k + 2] - controls[k], 3 * s * t * t, 1) +
                        scaled(controls[k + 3] - controls[k], t * t * t, 1);
      line.push_back(controls[k] + scaled(sum, 1, kPieces * kPieces * kPieces));
    }
  }
  return simplified(line, 1);
}

// Douglas and Peucker's method.
Polyline simplified(const Polyline& line, int tolerance) {
  Polyline kept{line.front()};
  std::vector<std::size_t> ends{line.size() - 1};
  for (std::size_t start = 0; !ends.empty();) {
    std::size_t farthest = start;
    int greatest = tolerance;
    for (std::size_t k = start + 1; k < ends.back(); ++k) {
      const int off = distance_to_segment(line[k], line[start], line[ends.back()]);
      if (off > greatest) {
        greatest = off;
        farthest = k;
      }
    }
    if (farthest != start) {
      ends.push_back(farthest);
    } else {
      start = ends.back();
      ends.pop_back();
      kept.push_back(line[start]);
    }
  }
  return kept;
}

}  // namespace cpmtrace::figure
