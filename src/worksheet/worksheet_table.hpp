#pragma once

#include "read/cells/cells.hpp"
#include "worksheet/worksheet.hpp"

namespace cpmtrace {

// One row a step, under a header of keys. A row that starts with `answer` is the answer, and one
// that starts with a setting such as `algorithm` gives it. Throws InputError if there is no header.
Worksheet worksheet_from_cells(const Cells& cells);

}  // namespace cpmtrace
