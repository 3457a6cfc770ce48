#pragma once

#include "worksheet/headings.hpp"

namespace cpmtrace {

// Reads YAML, JSON, a table or a workbook; `-` is standard input. Throws InputError.
Worksheet read_worksheet(const std::string& path, const ColumnRoles& roles = {});

// The same for bytes in memory. `name` is for messages, and its ending helps to tell the format.
Worksheet worksheet_from_bytes(std::string bytes, const std::string& name,
                               const ColumnRoles& roles = {});

}  // namespace cpmtrace
