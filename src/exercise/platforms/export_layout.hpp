// Where a learning platform's export names its students, and where its importer looks for marks.
#pragma once

#include <optional>

#include "cpmtrace/number.hpp"
#include "read/cells/cells.hpp"

namespace cpmtrace {

// A column that takes marks.
struct GradeItem {
  std::string name;
  std::size_t column = 0;
  std::optional<Number> points;
  bool has_decimal_comma = false;
};

struct ExportLayout {
  std::string_view platform;  // For people.
  std::string_view file;      // What we call the file for its importer.
  std::string_view how;       // Where the lecturer uploads it.
  std::vector<GradeItem> items;
  // The columns that the importer wants before and after the marks.
  std::vector<std::size_t> before;
  std::vector<std::size_t> after;
  // What follows the name in the header of a new column. Absent if the importer can make none.
  std::optional<std::string> new_suffix;
  std::optional<std::size_t> points_row;
};

// Nothing if the list is no platform's export. Its first row is the header.
std::optional<ExportLayout> layout_of_export(const Cells& list);

}  // namespace cpmtrace
