#include "system/table_file.hpp"

#include "system/files.hpp"
#include "system/libraries.hpp"

namespace cpmtrace {

Cells cells_from_bytes(std::string bytes, const std::string& source) {
  return system_libraries().cells_from(std::move(bytes), source);
}

Cells read_cells(const std::string& path) {
  return cells_from_bytes(read_file(path), display_name(path));
}

}  // namespace cpmtrace
