// The names under which enumerations appear in traces, worksheets, options and JSON.
#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "cpmtrace/event.hpp"

namespace cpmtrace {

// Each list is in the order of its enumeration.
constexpr auto names_of(Phase /*tag*/) {
  return std::to_array<std::string_view>(
      {"forward-pass", "backward-pass", "starting-procedure", "minimal-flow", "sweep"});
}
constexpr auto names_of(Rule /*tag*/) {
  return std::to_array<std::string_view>({"along-tight", "against-surplus", "along-return",
                                          "against-return", "along-crashed", "along-normal",
                                          "against-normal", "against-crashed"});
}
constexpr auto names_of(FlowStep /*tag*/) {
  return std::to_array<std::string_view>({"cover", "reduce", "augment"});
}
constexpr auto names_of(MoveStep /*tag*/) {
  return std::to_array<std::string_view>({"shift", "stretch", "compress"});
}
constexpr auto names_of(Limit /*tag*/) {
  return std::to_array<std::string_view>({"gap", "crash", "lengthened", "stop"});
}

template <typename Enum>
std::string_view name_of(Enum value) {
  return names_of(value)[static_cast<std::size_t>(value)];
}

template <typename Enum>
std::optional<Enum> from_name(std::string_view name) {
  constexpr auto names = names_of(Enum{});
  for (std::size_t k = 0; k < names.size(); ++k) {
    if (names[k] == name) return static_cast<Enum>(k);
  }
  return std::nullopt;
}

}  // namespace cpmtrace
