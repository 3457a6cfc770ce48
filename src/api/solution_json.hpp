#pragma once

#include <iosfwd>

#include "cpmtrace/event.hpp"

namespace cpmtrace {

// With `optimum`, it also says what that would save.
void write_solution_json(std::ostream& output, const Project& project, const Run& run,
                         const Solution& solution, const std::optional<Solution>& optimum);

}  // namespace cpmtrace
