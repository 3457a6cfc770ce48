#include "system/worksheet_file.hpp"

#include "system/files.hpp"
#include "system/libraries.hpp"
#include "worksheet/worksheet_bytes.hpp"

namespace cpmtrace {

Worksheet worksheet_from_bytes(std::string bytes, const std::string& name,
                               const ColumnRoles& roles) {
  return worksheet_from_bytes(std::move(bytes), name, roles, system_libraries());
}

Worksheet read_worksheet(const std::string& path, const ColumnRoles& roles) {
  return worksheet_from_bytes(read_file(path), display_name(path), roles);
}

}  // namespace cpmtrace
