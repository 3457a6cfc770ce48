// YAML or JSON as data tools write a table: records whose keys are the table's headers.
#pragma once

#include <optional>

#include "base/tree.hpp"
#include "read/cells/cells.hpp"

namespace cpmtrace {

// JSON Lines has one record a line, and nothing round them. It becomes a list; other text stays.
void list_json_lines(std::string& text);

// The records in `root` as a table, with the values beside them as rows above it. They may be a
// list, a map from ids to records, or a map of columns, at the top or under any one key. Nothing if
// there are none, or if they stand under `activities` and use no header but our own keys; unless
// `is_wanted`.
std::optional<Cells> records_as_cells(const Tree& root, const std::string& source, bool is_wanted);

}  // namespace cpmtrace
