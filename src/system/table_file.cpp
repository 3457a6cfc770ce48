#include "system/table_file.hpp"

#include "system/files.hpp"
#include "system/workbook.hpp"

namespace cpmtrace {

Cells cells_from_bytes(std::string bytes, const std::string& source) {
  if (!is_zip(bytes)) return cells_from_text_bytes(std::move(bytes), source);
  std::vector<Cells> sheets = read_workbook(bytes, source);
  return sheets.empty() ? Cells(source) : std::move(sheets.front());
}

Cells read_cells(const std::string& path) {
  return cells_from_bytes(read_file(path), display_name(path));
}

}  // namespace cpmtrace
