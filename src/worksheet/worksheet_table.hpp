// Worksheets written as tables. They are read in three stages: the rows are sorted into tables and
// labelled results (a Draft), the content settles what the headings leave open, and the draft is
// written out as steps and an answer.
#pragma once

#include <optional>

#include "read/cells/cells.hpp"
#include "worksheet/headings.hpp"

namespace cpmtrace {

inline constexpr std::string_view kProblemSheet = "The problem (as set)";

struct WrittenTables {
  std::vector<Cells> sheets;
  ColumnRoles roles;
};

// Reads the settings, such as `student`, and keeps the rest in Worksheet::tables. Throws InputError
// for a later version of the format.
Worksheet worksheet_from_sheets(std::vector<Cells> sheets, const std::string& source,
                                const ColumnRoles& roles = {});

// The name and the value in a row such as `big_m, 100` or `Student: s1`.
std::optional<NamedValue> setting_in(const Row& row);

}  // namespace cpmtrace
