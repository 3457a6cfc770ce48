// CSV, TSV, Markdown and .xlsx to cells. The content tells which. Faults are InputErrors.
#pragma once

#include <string>

#include "read/cells/cells.hpp"

namespace cpmtrace {

// Of a workbook, the first visible sheet that is not empty.
Cells cells_from_bytes(std::string bytes, const std::string& source);

// `-` is standard input.
Cells read_cells(const std::string& path);

}  // namespace cpmtrace
