#pragma once

#include <iosfwd>

#include "cpmtrace/project.hpp"
#include "cpmtrace/solution.hpp"

namespace cpmtrace {

void write_solution_json(std::ostream& output, const Project& project, const Solution& solution);

}  // namespace cpmtrace
