// Fits a table into a width, for the formats that have margins.
#pragma once

#include <functional>

#include "document/document.hpp"

namespace cpmtrace {

// Widths are in any unit, the same throughout.
struct TableSpace {
  std::size_t available = 0;
  std::size_t between_columns = 0;
  std::size_t for_a_mark = 0;        // Added to a column that has a marked cell.
  std::size_t longest_unbroken = 0;  // Wider words may be broken.
  std::function<std::size_t(std::string_view)> width_of;
};

struct FittedColumn {
  std::size_t index = 0;
  std::size_t width = 0;  // Without the room for a mark.
  bool wraps = false;
  bool has_marks = false;
};

// Wraps the widest columns first. If even that is too wide, the columns are dealt into several
// parts, each of which repeats the first.
std::vector<std::vector<FittedColumn>> fit_table(const Table& table, const TableSpace& space);

bool has_marks(const Table& table);

}  // namespace cpmtrace
