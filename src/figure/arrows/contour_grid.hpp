// A grid of levels. What lies inside a cut is held at a high level and what lies outside at a low
// one. The levels between are smoothed, and the cut is the contour at level 0.
#pragma once

#include "document/drawing/geometry.hpp"

namespace cpmtrace::figure {

class ContourGrid {
 public:
  static constexpr int kLevel = 4096;

  struct Vertex {
    Point point;
    bool on_frame = false;
  };

  explicit ContourGrid(const Box& frame);

  void hold(const Box& box, bool inside);
  // Between two distances along the line.
  void hold(const Polyline& line, int from, int to, bool inside);
  bool holds_any_of(const Box& box, bool inside) const;

  // Sets the free levels by distance, and then averages them so many times.
  void settle(int rounds);
  int level_at(Point point) const { return level_[index(cell_of(point))]; }
  // All beyond the frame counts as outside, so every contour closes.
  std::vector<std::vector<Vertex>> contours() const;

 private:
  std::size_t index(Point cell) const {
    return static_cast<std::size_t>(cell.y) * columns_ + cell.x;
  }
  bool has(Point cell) const {
    return cell.x >= 0 && cell.x < columns_ && cell.y >= 0 && cell.y < rows_;
  }
  bool is_inside(Point cell) const { return has(cell) && level_[index(cell)] > 0; }
  int edge_key(Point a, Point b) const {
    return (a.y + b.y + 2) * (2 * columns_ + 4) + a.x + b.x + 2;
  }
  Point cell_of(Point point) const;
  Vertex vertex_between(Point inside, Point outside) const;
  std::vector<int> distances_to(int level) const;

  Box frame_;
  int columns_;
  int rows_;
  std::vector<int> held_;
  std::vector<int> level_;
};

}  // namespace cpmtrace::figure
