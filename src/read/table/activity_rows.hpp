// Columns to activities.
#pragma once

#include <string>
#include <vector>

#include "cpmtrace/problem_file.hpp"
#include "read/links.hpp"
#include "read/plan.hpp"
#include "read/table/outline.hpp"
#include "read/table/roles.hpp"

namespace cpmtrace::tabular {

// For the lists of a table; it knows no ids in arrow form.
LinkReader link_reader(const Outline& table, const Roles& roles);

// The activities, links and settings of a table. `link_table`, if not null, has more links, and
// roles_of_link_table takes it. Rows that only add a link to an earlier one leave `table`. Adds to
// `notices` what the reader should know.
Plan read_rows(Outline& table, const Roles& roles, const Outline* link_table,
               const ReadOptions& options, std::vector<std::string>& notices);

}  // namespace cpmtrace::tabular
