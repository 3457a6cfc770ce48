// The three kinds of problem. This folder holds what belongs to a kind, whatever method solves it.
#pragma once

#include <array>
#include <string_view>

#include "cpmtrace/project.hpp"
#include "model/costs.hpp"
#include "trace/vocabulary.hpp"

namespace cpmtrace {

inline constexpr std::array kKinds{Kind::critical_path, Kind::time_cost, Kind::divisible};

constexpr auto names_of(Kind /*tag*/) {
  return std::to_array<std::string_view>({"critical-path", "time-cost", "divisible"});
}

// For menus.
inline std::string_view topic_of(Kind kind) {
  return std::to_array<std::string_view>(
      {"Critical path", "Crashing", "Divisible activity"})[static_cast<std::size_t>(kind)];
}

constexpr auto names_of(Goal /*tag*/) {
  return std::to_array<std::string_view>({"deadline", "total-cost", "shortest"});
}

// Whether a Goal says where its methods stop.
inline bool has_goals(Kind kind) { return kind == Kind::time_cost; }

// A cost curve can have about as many breakpoints as there are activities, and each takes a search
// of the network. A work curve has few. docs/performance.md states this size.
inline bool whole_curve_is_affordable(const Project& project) {
  constexpr std::size_t kMostActivities = 10'000;
  return project.kind() != Kind::time_cost ||
         project.problem().activities.size() <= kMostActivities;
}

}  // namespace cpmtrace
