// Guards against leaving out a column that would change the answer.
#pragma once

#include "cpmtrace/problem_file.hpp"
#include "read/table/outline.hpp"
#include "read/table/roles.hpp"

namespace cpmtrace::tabular {

// Refuses `roles` if a column that it leaves out seems to hold precedences or crash data, or if it
// takes a guess that has a rival. `given` holds what --columns settles, which is never questioned.
void account_for_columns(const Outline& table, const Roles& given, const Roles& roles,
                         bool is_linked_elsewhere, const ReadOptions& options);

}  // namespace cpmtrace::tabular
