#include "read/workbook/sheet_builder.hpp"

#include <charconv>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "read/cells/stored_number.hpp"
#include "read/workbook/package.hpp"

namespace cpmtrace {

void refuse_damaged_workbook(const std::string& source, std::string_view detail) {
  throw InputError(
      source, 0,
      fmt::format("the workbook is damaged ({}); open it and save it again, as .xlsx or CSV",
                  printable(detail)));
}

std::optional<std::size_t> small_whole_number(std::string_view text, int base) {
  std::int32_t value = 0;
  const char* const end = text.data() + text.size();
  const auto result = std::from_chars(text.data(), end, value, base);
  if (result.ec != std::errc() || result.ptr != end || value < 0) return std::nullopt;
  return value;
}

SheetCell shown_number(std::string_view stored, NumberStyle style) {
  auto number = intended_number(stored);
  if (!number) return {std::string(stored)};
  if (style == NumberStyle::percent)
    return {(Number::parse(*number).value_or(0) * 100).str() + "%"};
  return {std::move(*number), style == NumberStyle::date ? CellType::date : CellType::number};
}

void SheetBuilder::start_sheet(std::string_view name) {
  if (!sheets_.empty() && sheets_.back().empty()) sheets_.pop_back();
  charge(sizeof(Cells) + name.size());
  sheets_.emplace_back(source_).sheet = printable(name);
}

void SheetBuilder::add(std::size_t column, const SheetCell& cell) {
  if (cell.text.empty()) return;
  charge(cell.text.size() + 4 * (std::min(column, limits::kColumns) + 1 - columns_));
  while (columns_++ < column) sheets_.back().add_cell("");
  sheets_.back().add_cell(cell.text, cell.type, cell.indent + leading_spaces(cell.text));
}

void SheetBuilder::end_row(std::size_t line) {
  if (++rows_ > 2 * limits::kRows)
    refuse_damaged_workbook(source_, "it has more rows than sheets can hold");
  sheets_.back().end_row(line);
  columns_ = 0;
}

void SheetBuilder::merge(const MergedRange& range) {
  charge(sizeof(range));
  sheets_.back().merged.push_back(range);
}

std::vector<Cells> SheetBuilder::finish() {
  if (!sheets_.empty() && sheets_.back().empty()) sheets_.pop_back();
  return std::move(sheets_);
}

// A shared or repeated text, or a far column, costs little in the file and much in memory.
void SheetBuilder::charge(std::size_t bytes) {
  bytes_ += bytes;
  if (bytes_ <= limits::kSheetCellBytes) return;
  throw InputError(
      source_, 0,
      fmt::format("the workbook's cells take more than the limit of {} MiB; save the sheet as CSV",
                  limits::kSheetCellBytes / limits::kMebibyte));
}

}  // namespace cpmtrace
