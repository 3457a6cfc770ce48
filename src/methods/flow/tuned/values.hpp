// The types in which the machinery counts, and the way between them and exact numbers.
#pragma once

#include <type_traits>

#include <boost/multiprecision/cpp_int.hpp>

#include "methods/flow/tuned/units.hpp"

namespace cpmtrace::tuned {

// Holds long decimals without allocating or cancelling.
using Int256 = boost::multiprecision::int256_t;
// Holds flows of any length, for slopes with many denominators. Up to 256 bits it does not
// allocate.
using Long = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<256>,
                                           boost::multiprecision::et_off>;

// Calls `run` with a zero time and a zero flow, of the narrowest types that cannot overflow.
template <typename Run>
auto with_value_types(const Units& units, const Run& run) {
  if (units.width == Width::bits32) return run(std::int32_t{}, std::int32_t{});
  if (units.width == Width::bits64) return run(std::int64_t{}, std::int64_t{});
  if (units.width == Width::long_flows) return run(std::int64_t{}, Long{});
  if (units.width == Width::bits256) return run(Int256{}, Int256{});
  return run(Number{}, Number{});
}

// A scaled number as a Value: rounded down if that is an integer.
template <typename Value>
Value rounded_down(const Number& number) {
  if constexpr (std::is_same_v<Value, Number>) {
    return number;
  } else {
    if (const auto whole = number.to_int64()) return static_cast<Value>(*whole);
    if constexpr (!std::integral<Value>) return Value(number.floor().str());
    return static_cast<Value>(number.floor().to_int64().value_or(0));
  }
}

inline Number exact(Number value) { return value; }

template <std::integral Value>
Number exact(Value value) {
  return value;
}

template <typename Backend>
Number exact(const boost::multiprecision::number<Backend, boost::multiprecision::et_off>& value) {
  constexpr std::int64_t kBase = std::int64_t{1} << 62;
  if (abs(value) < kBase) return static_cast<std::int64_t>(value);
  return exact(value / kBase) * kBase + static_cast<std::int64_t>(value % kBase);
}

}  // namespace cpmtrace::tuned
