// Plane geometry in whole numbers, so that a figure is the same on every platform.
// The unit is a tenth of a point, and y grows downwards.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

namespace cpmtrace::figure {

struct Point {
  int x = 0;
  int y = 0;

  bool operator==(const Point&) const = default;
  Point operator+(Point other) const { return {x + other.x, y + other.y}; }
  Point operator-(Point other) const { return {x - other.x, y - other.y}; }
  // A quarter turn: to the left of someone who walks this way.
  Point turned() const { return {y, -x}; }
};

struct Size {
  int width = 0;
  int height = 0;
};

struct Box {
  int left = 0;
  int top = 0;
  int right = 0;
  int bottom = 0;

  static Box around(Point centre, Size size) {
    const Point corner{centre.x - size.width / 2, centre.y - size.height / 2};
    return {corner.x, corner.y, corner.x + size.width, corner.y + size.height};
  }

  bool operator==(const Box&) const = default;
  int width() const { return right - left; }
  int height() const { return bottom - top; }
  Size size() const { return {width(), height()}; }
  Point centre() const { return {left + width() / 2, top + height() / 2}; }
  Box grown(int by) const { return {left - by, top - by, right + by, bottom + by}; }
  Box moved(Point by) const { return {left + by.x, top + by.y, right + by.x, bottom + by.y}; }

  bool overlaps(const Box& other) const {
    return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
  }
  Box joined(const Box& other) const;
};

using Polyline = std::vector<Point>;

// value * numerator / denominator, to the nearest whole number. The denominator is positive.
int scaled(std::int64_t value, std::int64_t numerator, std::int64_t denominator);
Point scaled(Point vector, std::int64_t numerator, std::int64_t denominator);

int length(Point vector);
int length(const Polyline& line);
Point with_length(Point vector, int wanted);
Box bounds(const Polyline& line);

// A place on a line, and the direction there as a vector of length kHeading.
struct Station {
  static constexpr int kHeading = 1000;
  Point point;
  Point heading;

  // The point so far ahead and so far to the left.
  Point offset(int ahead, int left) const {
    return point + scaled(heading, ahead, kHeading) + scaled(heading.turned(), left, kHeading);
  }
};

Station station_at(const Polyline& line, int distance);
// The part of a line between two distances from its start.
Polyline part_of(const Polyline& line, int from, int to);
// The part of a line that lies outside two boxes with fully rounded ends, one at each of its ends.
Polyline between(const Polyline& line, const Box& start, const Box& end);

int distance(Point point, const Box& box);
int distance(Point point, const Polyline& line);
int distance(const Box& box, const Polyline& line);
bool meets(const Polyline& line, const Box& box);
std::vector<Point> crossings(const Polyline& first, const Polyline& second);

// The pieces of a line that lie outside all the boxes.
std::vector<Polyline> pieces_outside(const Polyline& line, const std::vector<Box>& boxes);

// Cubic Bézier pieces, 3n + 1 control points, as a line.
Polyline flattened(const Polyline& controls);
// Leaves out the points that lie within `tolerance` of the line without them.
Polyline simplified(const Polyline& line, int tolerance);

}  // namespace cpmtrace::figure
