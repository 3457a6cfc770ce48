#pragma once

#include "cpmtrace/problem_file.hpp"
#include "read/table/outline.hpp"
#include "read/table/roles.hpp"

namespace cpmtrace::tabular {

// The variance or the deviation, if a header names one. A further word, as in "Cost variance",
// makes it something else, unless it is among `more_words`, which are parted by `|`.
std::optional<Role> spread_named(std::string_view header, std::string_view more_words);

// The roles, with those of a variance and a standard deviation. Most methods need neither, so these
// columns are found last, among the unused ones, and decide nothing about the rest of the table.
Roles with_spread_columns(const Outline& table, Roles roles, const ReadOptions& options);

}  // namespace cpmtrace::tabular
