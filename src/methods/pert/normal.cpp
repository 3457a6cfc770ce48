// Power series in fixed point. The last bits of std::erf differ between libraries, and Boost.Math
// on software floats would add much to the build and to the start of every run.
#include "methods/pert/normal.hpp"

#include <algorithm>

#include <boost/multiprecision/cpp_int.hpp>

namespace cpmtrace::pert {
namespace {

using Whole = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                            boost::multiprecision::et_off>;

constexpr unsigned kFractionBits = 256;
constexpr int kFarthestZ = 10;

Whole whole_of(const Number& integer) { return Whole(integer.str().c_str()); }
Number number_of(const Whole& whole) { return Number::parse(whole.str()).value_or(0); }

const Whole& decimal_scale() {
  static const Whole scale = pow(Whole(10), 50);
  return scale;
}

// These two and what follows take no negative values.
Whole fixed_of(const Number& value) {
  return (whole_of(value.numerator()) << kFractionBits) / whole_of(value.denominator());
}
Number value_of(const Whole& fixed) {
  return number_of(fixed * decimal_scale() >> kFractionBits) / number_of(decimal_scale());
}

struct Bell {
  Whole density;
  Whole area;  // From 0 to z.
};

// With h = z^2/2 and t(n) = (-h)^n/n!, the density is sum t(n) and the area z sum t(n)/(2n + 1),
// both over sqrt(2 pi). At z = 10 the terms reach 2^68, which leaves 180 good bits.
Bell bell_at(const Whole& z) {
  static const Whole root_of_two_pi =
      fixed_of(Number::parse("2.5066282746310005024157652848110452530069867406099383166299235763")
                   .value_or(1));
  const Whole half_square = z * z >> (kFractionBits + 1);
  Whole density;
  Whole area;
  Whole term = Whole(1) << kFractionBits;
  for (unsigned n = 0; term != 0; ++n) {
    density += n % 2 == 0 ? term : -term;
    area += (n % 2 == 0 ? term : -term) / (2 * n + 1);
    term = (term * half_square >> kFractionBits) / (n + 1);
  }
  return {(density << kFractionBits) / root_of_two_pi, area * z / root_of_two_pi};
}

Bell bell_near(const Number& z) {
  return bell_at(fixed_of(std::min<Number>(magnitude(z), kFarthestZ)));
}

}  // namespace

Number square_root(const Number& value) {
  const Whole below = whole_of(value.denominator()) * decimal_scale();
  return number_of(sqrt(whole_of(value.numerator()) * decimal_scale() * below)) / number_of(below);
}

Number normal_density(const Number& z) { return value_of(bell_near(z).density); }

Number normal_below(const Number& z) {
  return Number(1) / 2 + z.sign() * value_of(bell_near(z).area);
}

// The area is concave, so Newton's steps from 0 rise to the root and never pass it.
Number normal_quantile(const Number& chance) {
  const Number from_middle = chance - Number(1) / 2;
  const Whole wanted = fixed_of(magnitude(from_middle));
  const Whole negligible = Whole(1) << (kFractionBits - 150);
  for (Whole z;;) {
    const Bell bell = bell_at(z);
    const Whole step =
        bell.area < wanted ? ((wanted - bell.area) << kFractionBits) / bell.density : Whole();
    z += step;
    if (step < negligible) return from_middle.sign() * value_of(z);
  }
}

Number rounded(const Number& value, unsigned places) {
  return Number::parse(value.decimal(places)).value_or(value);
}

Number Normal::chance_by(const Number& date) const {
  if (is_certain()) return date >= mean ? 1 : 0;
  return normal_below(z(date));
}

Number Normal::chance_between(const Number& first, const Number& last) const {
  if (is_certain()) return first <= mean && mean <= last ? 1 : 0;
  return chance_by(last) - chance_by(first);
}

Number Normal::duration_at(const Number& confidence) const {
  return mean + normal_quantile(confidence) * deviation();
}

bool Normal::is_riskier_than(const Normal& other, const Number& date) const {
  if (is_certain()) return date < mean && (!other.is_certain() || date >= other.mean);
  if (other.is_certain()) return date >= other.mean;
  const auto signed_square = [&date](const Normal& one) {
    return (date - one.mean) * magnitude(date - one.mean) / one.variance;
  };
  return signed_square(*this) < signed_square(other);
}

}  // namespace cpmtrace::pert
