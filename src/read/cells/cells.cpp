#include "read/cells/cells.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"

namespace cpmtrace {
namespace {

bool is_space(char32_t c) {
  return c == 0xA0 || (c >= 0x2000 && c <= 0x200A) || c == 0x202F || c == 0x3000;
}

bool is_invisible(char32_t c) {
  return c == 0xAD || c == 0x200B || c == 0x200E || c == 0x200F || c == 0x2060 || c == 0xFEFF;
}

// Output captured from a terminal has these.
std::size_t length_of_colour_code(std::string_view text) {
  if (!text.starts_with("\x1B[")) return 0;
  const std::size_t end = text.find_first_not_of("0123456789;", 2);
  return end != std::string_view::npos && text[end] == 'm' ? end + 1 : 0;
}

// Makes cells that look alike equal.
std::string tidied(std::string_view text) {
  constexpr char32_t kFullWidthOffset = 0xFF01 - '!';
  std::string result;
  while (!text.empty()) {
    if (const std::size_t length = length_of_colour_code(text)) {
      text.remove_prefix(length);
      continue;
    }
    const auto valid = take_character(text);
    if (!valid) text.remove_prefix(1);
    char32_t character = valid.value_or(U'\uFFFD');
    if (is_invisible(character)) continue;
    if (is_space(character) || is_control(character)) character = ' ';
    if (character == U'、') character = ',';
    if (character >= 0xFF01 && character <= 0xFF5E) character -= kFullWidthOffset;
    if (character != ' ' || !result.ends_with(' ')) append_character(result, character);
  }
  return result;
}

[[noreturn]] void refuse(const std::string& source, std::size_t line, std::size_t limit,
                         std::string_view what) {
  throw InputError(
      source, line,
      fmt::format("the table has more than the limit of {} {}; remove what is not needed", limit,
                  what));
}

}  // namespace

std::size_t leading_spaces(std::string_view text) {
  if (text.empty() || (text.front() > ' ' && is_ascii(text.front()))) return 0;
  std::size_t count = 0;
  while (const auto character = take_character(text)) {
    if (*character != ' ' && *character != '\t' && !is_space(*character)) break;
    count += *character == '\t' || *character == 0x3000 ? 2 : 1;
  }
  return count;
}

std::size_t Row::extent() const {
  std::size_t count = size_;
  while (count > 0 && (*this)[count - 1].empty()) --count;
  return count;
}

std::size_t Row::filled() const {
  std::size_t count = 0;
  for (std::size_t column = 0; column < size_; ++column) count += (*this)[column].empty() ? 0 : 1;
  return count;
}

CellType Row::type(std::size_t column) const {
  return column < size_ ? static_cast<CellType>(cells_->cells_[first_ + column].type)
                        : CellType::text;
}

std::size_t Row::indent(std::size_t column) const {
  const auto& indents = cells_->indents_;
  if (indents.empty()) return 0;
  const auto cell = static_cast<std::uint32_t>(first_ + column);
  const auto found = std::lower_bound(indents.begin(), indents.end(), std::pair(cell, 0U));
  return column < size_ && found != indents.end() && found->first == cell ? found->second : 0;
}

Cells Cells::blank_copy() const {
  Cells copy(source);
  copy.sheet = sheet;
  copy.separator = separator;
  return copy;
}

void Cells::copy_row(const Row& row, std::size_t first, std::size_t end) {
  for (std::size_t column = first; column < std::min(end, row.size()); ++column)
    copy_cell(row, column);
  end_row(row.line());
}

void Cells::add_cell(std::string_view text, CellType type, std::size_t indent) {
  if (cells_.size() - start_of_open_row() == limits::kColumns)
    refuse(source, 0, limits::kColumns, "columns");
  if (cells_.size() == limits::kCells) refuse(source, 0, limits::kCells, "cells");
  if (text.size() > limits::kCellBytes) refuse(source, 0, limits::kCellBytes, "bytes in one cell");
  if (std::all_of(text.begin(), text.end(), [](char c) { return c >= ' ' && c <= '~'; })) {
    text_ += trimmed(text);
  } else {
    text_ += trimmed(tidied(text));
  }
  if (text_.size() > limits::kFileBytes) refuse(source, 0, limits::kFileBytes, "bytes of text");
  if (indent > 0 && text_.size() > start_of(cells_.size()))
    indents_.emplace_back(cells_.size(), std::min<std::size_t>(indent, UINT16_MAX));
  cells_.push_back({static_cast<std::uint32_t>(text_.size()), static_cast<std::uint32_t>(type)});
}

void Cells::end_row(std::size_t line) {
  if (start_of(start_of_open_row()) == text_.size()) {
    cells_.resize(start_of_open_row());
    return;
  }
  if (rows_.size() == limits::kRows) refuse(source, line, limits::kRows, "rows");
  rows_.push_back({static_cast<std::uint32_t>(cells_.size()), static_cast<std::uint32_t>(line)});
}

}  // namespace cpmtrace
