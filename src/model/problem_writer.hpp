#pragma once

#include <iosfwd>
#include <string_view>

#include "cpmtrace/problem.hpp"

namespace cpmtrace {

// YAML that reads back as the same problem, one activity a line. Each line starts with `indent`.
void write_problem(std::ostream& out, const Problem& problem, std::string_view indent = "");

}  // namespace cpmtrace
