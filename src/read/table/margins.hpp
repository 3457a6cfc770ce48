// The rows round a table's activities: settings, totals and notes.
#pragma once

#include <optional>
#include <string_view>

#include "read/cells/cells.hpp"
#include "read/problem_rules.hpp"

namespace cpmtrace::tabular {

// A row such as "work,25", "Indirect cost: $100 per day" or "title,Depot".
struct SettingRow {
  const Setting* setting = nullptr;  // Null for the title and the unit.
  std::string_view key;              // As YAML has it.
  std::string_view label;            // As it was written.
  std::string_view value;
  std::string_view unit;  // Of time, from the label or a third cell.
  CellType type = CellType::text;
  std::size_t line = 0;
  bool is_split = false;  // A second number follows, as when 1,200 has no quotes.
};

std::size_t first_filled(const Row& row);
bool follows_blank(const Cells& cells, std::size_t row);

std::optional<SettingRow> as_setting(const Row& row);

// A sum or a result, such as "Total,,22".
bool is_total(const Row& row);

// A comment, or a remark that says it is one, such as "Source: ...".
bool is_remark(const Row& row);

}  // namespace cpmtrace::tabular
