#pragma once

#include <array>
#include <cstdint>

#include "cpmtrace/event.hpp"

namespace cpmtrace::pert {

enum class Distribution { beta, triangular, uniform };

inline constexpr std::array<std::string_view, 3> kDistributionNames{"beta", "triangular",
                                                                    "uniform"};

inline constexpr std::uint64_t kMostRuns = 10'000'000;

struct Experiment {
  std::size_t runs = 0;  // 0 if there is to be no simulation.
  std::uint64_t seed = 1;
  Distribution distribution = Distribution::beta;

  std::string_view distribution_name() const {
    return kDistributionNames[static_cast<std::size_t>(distribution)];
  }
};

// What is asked, beside the chance of meeting the problem's deadline.
struct Question {
  std::optional<Number> confidence;
  std::vector<Number> between;  // Two dates, or none.
  Experiment experiment;
};

// Throws InputError.
Question question_of(const MethodParameters& parameters);

}  // namespace cpmtrace::pert
