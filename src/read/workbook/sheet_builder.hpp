// What the readers of .xlsx and .ods share.
#pragma once

#include <optional>

#include "read/cells/cells.hpp"

namespace cpmtrace {

std::optional<std::size_t> small_whole_number(std::string_view text, int base = 10);

struct SheetCell {
  std::string text;
  CellType type = CellType::text;
  std::size_t indent = 0;
};

// What a cell's format makes of its number.
enum class NumberStyle { plain, date, percent };

// A stored number as the spreadsheet shows it; text if it is none.
SheetCell shown_number(std::string_view stored, NumberStyle style);

// A library that writes a formula cannot work it out, and stores 0 beside it. LibreOffice saves
// that 0 again as if it were the value, so it is trusted only if some other formula has another.
struct FormulaCensus {
  void count(std::string_view stored) { (stored == "0" ? has_zero : has_other) = true; }
  bool is_suspect() const { return has_zero && !has_other; }

  bool has_zero = false;
  bool has_other = false;
};

// Collects the sheets of one workbook, within the limits.
class SheetBuilder {
 public:
  explicit SheetBuilder(const std::string& source) : source_(source) {}

  void start_sheet(std::string_view name);
  // Columns count from 0, and must rise within a row.
  void add(std::size_t column, const SheetCell& cell);
  void end_row(std::size_t line);
  void merge(const MergedRange& range);
  // Those that are not empty.
  std::vector<Cells> finish();

 private:
  void charge(std::size_t bytes);

  const std::string& source_;
  std::vector<Cells> sheets_;
  std::size_t columns_ = 0;  // So far in this row.
  std::size_t rows_ = 0;
  std::size_t bytes_ = 0;
};

}  // namespace cpmtrace
