#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "base/random.hpp"
#include "methods/pert/question.hpp"

namespace cpmtrace::pert {

// A distribution on 0 to 1. It uses only the operations that IEEE 754 fixes to the last bit.
class Sampler {
 public:
  // `mode` is from 0 to 1. More `columns` make beta quicker to draw from and slower to set up.
  Sampler(Distribution distribution, double mode, int columns);

  // Fills `times` with draws that are stretched to run from `low` to `low + range`.
  void draw(Random& random, std::int64_t low, std::int64_t range,
            std::span<std::int64_t> times) const;

 private:
  struct Cell {
    std::uint8_t column;
    std::uint8_t row : 7;
    bool is_inside : 1;
  };

  double log_density(double x) const;
  double draw_beta(Random& random) const;

  Distribution distribution_;
  double mode_;
  double cell_width_;
  double cell_height_;
  double log_peak_ = 0;
  std::vector<Cell> cells_;
};

}  // namespace cpmtrace::pert
