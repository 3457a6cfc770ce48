// Columns to activities.
#pragma once

#include <string>
#include <vector>

#include "cpmtrace/problem.hpp"
#include "read/table/outline.hpp"
#include "read/table/roles.hpp"

namespace cpmtrace::tabular {

// The activities and settings of a table. Adds to `notices` what the reader should know.
Problem read_rows(const Outline& table, const Roles& roles, std::vector<std::string>& notices);

}  // namespace cpmtrace::tabular
