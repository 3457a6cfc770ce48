// A table as rows of cells, whatever kind of file it came from.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "read/cells/encoding.hpp"

namespace cpmtrace {

enum class CellType : std::uint8_t {
  text,
  number,  // A workbook's number, in a form that Number::parse reads.
  date,    // A workbook's date or time, as its serial number. Typing 1-2 often makes one.
  prose,   // A whole line that stands outside a Markdown table.
};

// Lines as Row::line() counts them, and columns from 0. Both ends are included.
struct MergedRange {
  std::size_t first_line = 0;
  std::size_t last_line = 0;
  std::size_t first_column = 0;
  std::size_t last_column = 0;
};

class Cells;

// A view of one row, valid while its Cells stays where it is. Cells are trimmed UTF-8 without
// control characters.
class Row {
 public:
  // With any empty cells at its end.
  std::size_t size() const { return size_; }
  // Without them.
  std::size_t extent() const;
  // How many cells are not empty.
  std::size_t filled() const;
  // Empty past the end of the row.
  std::string_view operator[](std::size_t column) const;
  CellType type(std::size_t column) const;
  // The spaces that stood before a cell's text, or their like in a workbook.
  std::size_t indent(std::size_t column) const;
  // The line or sheet row, counted from 1.
  std::size_t line() const { return line_; }

 private:
  friend class Cells;
  Row(const Cells& cells, std::size_t first, std::size_t size, std::size_t line)
      : cells_(&cells), first_(first), size_(size), line_(line) {}

  const Cells* cells_;
  std::size_t first_;
  std::size_t size_;
  std::size_t line_;
};

// Blank rows are left out; they show as gaps between line numbers.
class Cells {
 public:
  explicit Cells(std::string file) : source(std::move(file)) {}

  std::size_t size() const { return rows_.size(); }
  bool empty() const { return rows_.empty(); }
  Row operator[](std::size_t row) const {
    const std::size_t first = row == 0 ? 0 : rows_[row - 1].end;
    return {*this, first, rows_[row].end - first, rows_[row].line};
  }

  // All these throw InputError past a limit.
  void add_cell(std::string_view text, CellType type = CellType::text, std::size_t indent = 0);
  void end_row(std::size_t line);

  // For a rearranged copy: no rows yet, but the same source, sheet and separator.
  Cells blank_copy() const;
  void copy_cell(const Row& row, std::size_t column) {
    add_cell(row[column], row.type(column), row.indent(column));
  }
  // The cells from `first` to before `end`, as a row on the same line.
  void copy_row(const Row& row, std::size_t first = 0, std::size_t end = SIZE_MAX);

  std::string source;                     // The file's name, for messages.
  std::string sheet;                      // The sheet's name, in a workbook.
  char separator = 0;                     // Between cells, in a text file.
  std::string_view guessed_encoding;      // See DecodedText.
  std::vector<std::size_t> table_starts;  // The header row of each Markdown table.
  std::vector<MergedRange> merged;        // In a workbook. Only its first cell has the text.

 private:
  friend class Row;
  struct CellEnd {
    std::uint32_t end : 30;
    std::uint32_t type : 2;
  };
  struct RowEnd {
    std::uint32_t end;
    std::uint32_t line;
  };

  std::size_t start_of(std::size_t cell) const { return cell == 0 ? 0 : cells_[cell - 1].end; }
  std::size_t start_of_open_row() const { return rows_.empty() ? 0 : rows_.back().end; }

  // One buffer for all cells, since a string for each would take more memory than the problem.
  std::string text_;
  std::vector<CellEnd> cells_;
  std::vector<RowEnd> rows_;
  std::vector<std::pair<std::uint32_t, std::uint32_t>> indents_;  // By cell, where there is one.
};

inline std::string_view Row::operator[](std::size_t column) const {
  if (column >= size_) return {};
  const std::size_t start = cells_->start_of(first_ + column);
  return {cells_->text_.data() + start, cells_->cells_[first_ + column].end - start};
}

// The width of the white space that `text` starts with.
std::size_t leading_spaces(std::string_view text);

// Splits decoded text at commas, semicolons, tabs, bars (Markdown) or spaces, whichever it uses.
Cells cells_from_text(std::string_view text, const std::string& source);

// The same for bytes in any encoding that decode_text reads.
Cells cells_from_text_bytes(std::string bytes, const std::string& source,
                            PageConverter convert = nullptr);

}  // namespace cpmtrace
