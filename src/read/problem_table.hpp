// Cells to a problem. The steps are in table/: outline, columns, activity_rows.
#pragma once

#include "cpmtrace/problem_file.hpp"
#include "read/cells/cells.hpp"

namespace cpmtrace {

Problem problem_from_cells(const Cells& cells, const ReadOptions& options);

// Reads the first sheet that has a table of activities, and any other that has its links.
Problem problem_from_sheets(const std::vector<Cells>& sheets, const std::string& source,
                            const ReadOptions& options);

}  // namespace cpmtrace
