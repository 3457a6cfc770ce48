// Columns that say more about a link or a row: types, lags, outlines and marks.
#pragma once

#include "read/table/outline.hpp"
#include "read/table/roles.hpp"

namespace cpmtrace::tabular {

// The activities and their links may each have a table of their own.
enum class Contents { both, activities, links };

// Gives open columns the roles from link_type to crashable. A header only suggests these, and the
// content must bear it out.
void award_details(const Outline& table, Roles& roles, Contents contents);

// What a cell says of its row, by a word such as "Milestone" or "Summary".
enum class RowKind { work, milestone, summary };
RowKind kind_named(std::string_view cell);

}  // namespace cpmtrace::tabular
