#pragma once

#include "base/tree.hpp"
#include "worksheet/headings.hpp"

namespace cpmtrace {

// Throws InputError only if the whole is no worksheet. A fault within a step goes to its `unread`.
Worksheet worksheet_from_tree(const Tree& root, const std::string& source,
                              const ColumnRoles& roles = {});

// YAML ends a value at a comma. This puts quotes round `14,5` where it can only be one value: after
// a key, and in a list whose other commas are followed by a space.
std::string with_decimal_commas_quoted(std::string_view yaml);

}  // namespace cpmtrace
