#pragma once

#include <optional>

#include "worksheet/headings.hpp"

namespace cpmtrace {

// For a heading about uncertain times, such as "Expected time", "σ²" or "P(T > 47)".
std::optional<Heading> heading_about_chance(std::string_view text);

}  // namespace cpmtrace
