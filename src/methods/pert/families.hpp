// The problems among which a search for an exercise moves.
#pragma once

#include "methods/invention/family.hpp"

namespace cpmtrace::pert {

inline constexpr Feature kEarlyDate = "early-date";
inline constexpr Feature kRiskierPath = "riskier-path";

// The networks of the critical path method, with whole estimates whose variances are ninths. The
// means are whole too, unless fractions are wanted.
std::unique_ptr<exercise::Family> invented_estimates(int size, bool has_fractions,
                                                     std::uint64_t story);

// The pattern's network, with its estimates, variances and deadline varied by `spread` per cent.
std::unique_ptr<exercise::Family> varied_estimates(Problem pattern, int spread);

}  // namespace cpmtrace::pert
