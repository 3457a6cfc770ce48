// Lets fmt::format print exact numbers. Include this in place of fmt's own headers.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include <fmt/format.h>

#include "cpmtrace/time.hpp"

namespace cpmtrace {

struct ExactFormatter {
  static constexpr auto parse(fmt::format_parse_context& context) { return context.begin(); }
  template <typename Exact>
  auto format(const Exact& value, fmt::format_context& context) const {
    // Not fmt::format_to, which clang cannot link from Debian 12's fmt.
    auto out = context.out();
    for (const char c : value.str()) *out++ = c;
    return out;
  }
};

std::string join(const std::vector<std::string>& words, std::string_view separator);

// "A", "A and B", "A, B and C".
std::string join_in_words(const std::vector<std::string>& words,
                          std::string_view conjunction = "and");

}  // namespace cpmtrace

template <>
struct fmt::formatter<cpmtrace::Number> : cpmtrace::ExactFormatter {};
template <>
struct fmt::formatter<cpmtrace::Time> : cpmtrace::ExactFormatter {};
