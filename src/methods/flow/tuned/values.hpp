// The types in which the machinery counts, and the way between them and exact numbers.
#pragma once

#include <type_traits>

#include <boost/multiprecision/cpp_int.hpp>

#include "methods/flow/tuned/units.hpp"

namespace cpmtrace::tuned {

// Holds long decimals, and slopes with many denominators, without allocating or cancelling.
using Int256 = boost::multiprecision::int256_t;

// Calls `run` with a zero of the narrowest type that cannot overflow.
template <typename Run>
auto with_value_type(const Units& units, const Run& run) {
  if (units.width == Width::bits32) return run(std::int32_t{});
  if (units.width == Width::bits64) return run(std::int64_t{});
  if (units.width == Width::bits256) return run(Int256{});
  return run(Number{});
}

// A scaled number as a Value: rounded down if that is an integer.
template <typename Value>
Value rounded_down(const Number& number) {
  if constexpr (std::is_same_v<Value, Number>) {
    return number;
  } else {
    if (const auto whole = number.to_int64()) return static_cast<Value>(*whole);
    if constexpr (std::is_same_v<Value, Int256>) return Int256(number.floor().str());
    return static_cast<Value>(number.floor().to_int64().value_or(0));
  }
}

inline Number exact(Number value) { return value; }

template <std::integral Value>
Number exact(Value value) {
  return value;
}

inline Number exact(const Int256& value) {
  constexpr std::int64_t kBase = std::int64_t{1} << 62;
  if (abs(value) < kBase) return static_cast<std::int64_t>(value);
  return exact(Int256(value / kBase)) * kBase + static_cast<std::int64_t>(value % kBase);
}

}  // namespace cpmtrace::tuned
