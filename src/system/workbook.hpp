#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "read/libraries.hpp"

namespace cpmtrace {

// The visible sheets of an .xlsx or .ods file that are not empty. Throws InputError.
std::vector<Cells> read_workbook(std::string_view bytes, const std::string& source);

}  // namespace cpmtrace
