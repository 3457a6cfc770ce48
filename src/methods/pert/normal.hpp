// Roots and the normal distribution, to 40 places or more, and the same on every platform.
#pragma once

#include <optional>

#include "cpmtrace/number.hpp"

namespace cpmtrace::pert {

// Exact if the root is rational.
Number square_root(const Number& value);

// Of the standard normal distribution. The first two are good to 20 places beyond 10 deviations.
Number normal_density(const Number& z);
Number normal_below(const Number& z);  // Never quite 0 or 1.
// The chance must lie between 10^-12 and 1 - 10^-12.
Number normal_quantile(const Number& chance);

Number rounded(const Number& value, unsigned places);
inline Number magnitude(const Number& value) { return value.sign() < 0 ? -value : value; }

// A normal duration. With variance 0 it is certain.
struct Normal {
  Number mean;
  Number variance;

  bool is_certain() const { return variance.sign() == 0; }
  Number deviation() const { return square_root(variance); }
  // It must not be certain.
  Number z(const Number& date) const { return (date - mean) / deviation(); }
  Number chance_by(const Number& date) const;
  Number chance_between(const Number& first, const Number& last) const;
  Number duration_at(const Number& confidence) const;
  // Decided exactly, even where both chances round to 0 or 1.
  bool is_riskier_than(const Normal& other, const Number& date) const;
};

}  // namespace cpmtrace::pert
