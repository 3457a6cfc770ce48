#pragma once

#include <optional>
#include <string>

#include "cpmtrace/project.hpp"
#include "cpmtrace/solution.hpp"

namespace cpmtrace {

// What is wrong with a solution by the links as they were written, if anything. The certificate of
// the arrow network would not notice if a lag had been turned into the wrong arc.
std::optional<std::string> link_fault(const Project& project, const Solution& solution);

}  // namespace cpmtrace
