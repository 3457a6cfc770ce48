#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "read/cells/cells.hpp"

namespace cpmtrace {

inline bool is_zip(std::string_view bytes) {
  return bytes.starts_with("PK\x03\x04") || bytes.starts_with("PK\x05\x06");
}

// The visible sheets of an .xlsx or .ods file that are not empty. Throws InputError.
std::vector<Cells> read_workbook(std::string_view bytes, const std::string& source);

}  // namespace cpmtrace
