#pragma once

#include <iosfwd>
#include <string_view>

#include "cpmtrace/problem.hpp"

namespace cpmtrace {

// Whether a duration that three estimates imply is written beside them, or in their place.
enum class Means { left_out, written, alone };

// YAML that reads back as the same problem, one activity a line. Each line starts with `indent`.
void write_problem(std::ostream& out, const Problem& problem, std::string_view indent = "",
                   Means means = Means::left_out);

}  // namespace cpmtrace
