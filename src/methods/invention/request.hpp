// What a lecturer asks of an exercise.
#pragma once

#include <array>
#include <cstdint>

#include "cpmtrace/solver.hpp"
#include "methods/kinds/kinds.hpp"

namespace cpmtrace {

enum class Level { easy, medium, hard };

// What an exercise can teach, by its name on the command line. Each method lists its own, and
// docs/lecturers.md defines them. These two are known to all.
using Feature = std::string_view;
inline constexpr Feature kTies = "ties";
inline constexpr Feature kFractional = "fractional-optimum";

constexpr auto names_of(Level /*tag*/) {
  return std::to_array<std::string_view>({"easy", "medium", "hard"});
}
struct Wish {
  Feature feature = kTies;
  bool wanted = true;
  bool operator==(const Wish&) const = default;
};

// As on the command line: "--with ties".
std::string option_of(const Wish& wish);

struct CountRange {
  int least = 0;
  int most = 0;
};

// As on the command line: "--iterations 3-5".
std::string option_of(const CountRange& iterations);

inline constexpr int kMostIterations = 12;

struct ExerciseRequest {
  Kind kind{};  // The lecturer's own problem overrides it.
  Level level = Level::medium;
  std::uint64_t seed = 1;
  std::optional<Method> method;
  std::optional<Number> big_m;
  Goal goal = Goal::deadline;  // Of an invented time-cost problem.

  std::vector<Wish> wishes;
  std::optional<CountRange> iterations;  // Steps that change the project's duration.

  std::optional<Problem> own;  // The lecturer's problem, in place of an invented one.
  // How far its numbers vary, in per cent. Without this, everyone gets it as it is.
  std::optional<int> spread;

  MethodParameters parameters{};

  bool asks_for(Feature feature) const;
};

// Those of all the methods.
std::vector<Feature> all_features();

// The run that the exercise is for. Throws InputError for wishes that contradict each other or
// that the method cannot meet.
Run run_of(const ExerciseRequest& request);

}  // namespace cpmtrace
