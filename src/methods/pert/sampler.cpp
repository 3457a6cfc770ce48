// Beta is drawn by rejection, from equal cells that cover the area under its density. A point in a
// cell that lies wholly under the curve needs no test, and most cells do.
#include "methods/pert/sampler.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace cpmtrace::pert {
namespace {

constexpr double kLogOfZero = -1e9;

// As 2 atanh((m - 1)/(m + 1)) for a mantissa m near 1. The library's differs between platforms.
double portable_log(double x) {
  if (x <= 0) return kLogOfZero;
  int exponent = 0;
  double mantissa = std::frexp(x, &exponent);
  if (mantissa < std::numbers::sqrt2 / 2) {
    mantissa *= 2;
    --exponent;
  }
  constexpr double kReciprocals[] = {1.0 / 17, 1.0 / 15, 1.0 / 13, 1.0 / 11, 1.0 / 9,
                                     1.0 / 7,  1.0 / 5,  1.0 / 3,  1};
  const double ratio = (mantissa - 1) / (mantissa + 1);
  const double square = ratio * ratio;
  double series = 0;
  for (const double reciprocal : kReciprocals) series = series * square + reciprocal;
  return 2 * ratio * series + exponent * std::numbers::ln2;
}

// The middle of one of 2^32 equal parts of 0 to 1.
double fraction_of(std::uint64_t bits) {
  return (static_cast<double>(static_cast<std::int64_t>(bits & 0xffffffffU)) + 0.5) * 0x1p-32;
}

}  // namespace

Sampler::Sampler(Distribution distribution, double mode, int columns)
    : distribution_(distribution),
      mode_(mode),
      cell_width_(1.0 / columns),
      cell_height_(1.0 / columns) {
  if (distribution != Distribution::beta) return;
  log_peak_ = log_density(mode);
  std::vector<double> log_heights;
  for (int row = 0; row <= columns; ++row) log_heights.push_back(portable_log(row * cell_height_));
  for (int column = 0; column < columns; ++column) {
    const double left = column * cell_width_;
    const double right = left + cell_width_;
    const double highest = log_density(std::clamp(mode, left, right));
    const double lowest = std::min(log_density(left), log_density(right));
    for (int row = 0; row < columns && log_heights[row] < highest; ++row) {
      cells_.push_back({static_cast<std::uint8_t>(column), static_cast<std::uint8_t>(row),
                        log_heights[row + 1] <= lowest});
    }
  }
}

// The shapes are 1 + 4 mode and 1 + 4 (1 - mode). The peak is scaled to 1.
double Sampler::log_density(double x) const {
  return 4 * (mode_ * portable_log(x) + (1 - mode_) * portable_log(1 - x)) - log_peak_;
}

inline double Sampler::draw_beta(Random& random) const {
  while (true) {
    const std::uint64_t bits = random.next();
    const Cell cell = cells_[static_cast<std::size_t>((bits >> 32U) * cells_.size() >> 32U)];
    const double x = (cell.column + fraction_of(bits)) * cell_width_;
    if (cell.is_inside) return x;
    if (portable_log((cell.row + fraction_of(random.next())) * cell_height_) < log_density(x))
      return x;
  }
}

void Sampler::draw(Random& random, std::int64_t low, std::int64_t range,
                   std::span<std::int64_t> times) const {
  const auto fill = [&, width = static_cast<double>(range)](const auto& next) {
    Random local = random;  // The stores below cannot alias a copy.
    for (std::int64_t& time : times) time = low + static_cast<std::int64_t>(next(local) * width);
    random = local;
  };
  switch (distribution_) {
    case Distribution::beta:
      return fill([this](Random& source) { return draw_beta(source); });
    case Distribution::uniform:
      return fill([](Random& source) { return fraction_of(source.next()); });
    case Distribution::triangular:
      // This mixture of the lesser and the greater of two uniform draws is triangular.
      return fill([this](Random& source) {
        const std::uint64_t bits = source.next();
        const double one = fraction_of(bits);
        const double other = fraction_of(bits >> 32U);
        return (1 - mode_) * std::min(one, other) + mode_ * std::max(one, other);
      });
  }
}

}  // namespace cpmtrace::pert
