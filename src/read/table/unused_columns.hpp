// Guards against leaving out a column that would change the answer.
#pragma once

#include "read/table/outline.hpp"
#include "read/table/roles.hpp"

namespace cpmtrace::tabular {

// In both, `given` holds what --columns settles, which is never questioned.

// Refuses lags, other kinds of link, and summary rows.
void refuse_unsupported_columns(const Outline& table, const Roles& given);

// Refuses `roles` if it lacks precedences or crash data that the columns left out seem to hold.
void refuse_unused_data(const Outline& table, const Roles& given, const Roles& roles);

}  // namespace cpmtrace::tabular
