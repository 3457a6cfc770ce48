#pragma once

#include "read/libraries.hpp"
#include "worksheet/headings.hpp"

namespace cpmtrace {

// YAML, JSON, a table or a workbook. `name` is for messages, and its ending helps to tell the
// format. Throws InputError.
Worksheet worksheet_from_bytes(std::string bytes, const std::string& name, const ColumnRoles& roles,
                               const Libraries& libraries);

}  // namespace cpmtrace
