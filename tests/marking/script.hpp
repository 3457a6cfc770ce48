// Seeded problems, and the simulated student's work written down in many ways.
#pragma once

#include "marking/student.hpp"
#include "worksheet/worksheet.hpp"

namespace cpmtrace::testing {

// Cases for each method, and for each planted error. The sanitizers' run is many times slower, and
// adds to the full one.
#ifdef __SANITIZE_ADDRESS__
inline constexpr std::uint64_t kCases = 100;
#else
inline constexpr std::uint64_t kCases = 1000;
#endif

struct Case {
  Case(Method method, std::uint64_t seed);

  Random random;
  Project project;
  Run run;
};

enum class Moves { sets, activities, cuts, mixed };
enum class Paths { all, some, none };

struct Style {
  Moves moves = Moves::sets;
  Paths paths = Paths::all;
  // Paths by ids with their dummies, and exact values at every step. Else all is left to chance.
  bool is_formal = true;
};

Names arc_names(const Project& project, const std::vector<ArcIndex>& arcs);
Names event_names(const Project& project, const Events& events);

// With a formal style and all paths, step k is deed k. With no paths, it is move k.
Worksheet write_up(Case& given, const std::vector<Deed>& deeds, const Style& style);

// The problem and the worksheet, for a failed test to show.
std::string shown(const Case& given, const Worksheet& worksheet);

}  // namespace cpmtrace::testing
