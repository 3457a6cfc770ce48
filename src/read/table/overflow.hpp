// Rows with more cells than the header, as when "B,C" has no quotes round it.
#pragma once

#include <optional>
#include <string>

#include "cpmtrace/problem_file.hpp"
#include "read/links.hpp"
#include "read/table/outline.hpp"
#include "read/table/roles.hpp"

namespace cpmtrace::tabular {

// Whether any row is of a length that needs `long_rows_mended`.
bool has_uneven_rows(const Outline& table, const Roles& roles);

// The table's cells with each list, and each number, in one cell; nothing if they are so already.
// `ids` reads the lists. Throws InputError if extra cells could be part of the data but fit
// nowhere, and Ambiguity if they fit in two ways.
std::optional<Cells> long_rows_mended(const Outline& table, const Roles& roles, LinkReader& ids,
                                      const ReadOptions& options);

}  // namespace cpmtrace::tabular
