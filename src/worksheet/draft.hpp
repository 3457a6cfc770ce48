// The tables and labelled rows on the sheets of a worksheet, before they are read as steps.
#pragma once

#include "worksheet/worksheet_table.hpp"
#include "worksheet/written.hpp"

namespace cpmtrace {

inline constexpr std::string_view kPassKeys =
    "early|late|early_start|early_finish|late_start|late_finish|total_float|free_float|"
    "mean|variance|deviation|independent_float|interfering_float|float_to_deadline|starts|finishes|"
    "serves";
constexpr std::string_view kResultKeys =
    "duration|cost|total_cost|costs|allocation|path|critical|critical_paths|times|"
    "mean|variance|deviation|z|probability|probability_after|probability_between|"
    "confidence|duration_at_confidence|planned_duration|peak|late_peak|peak_bound|squares";

// A row of a sheet, or a part of one.
struct SheetLine {
  std::vector<std::string> cells;  // The last is not empty.
  std::vector<bool> is_date;
  std::size_t number = 0;

  std::string_view operator[](std::size_t column) const {
    return column < cells.size() ? std::string_view(cells[column]) : "";
  }
  bool has_date(std::size_t column) const { return column < is_date.size() && is_date[column]; }
  // The columns that are not empty.
  std::vector<std::size_t> filled() const;
};

struct DraftColumn {
  std::string header;  // `column 3` if it has none.
  Heading heading;
};

struct DraftTable {
  std::vector<DraftColumn> columns;
  std::vector<SheetLine> rows;
  std::string place;              // Such as "row 4 of the sheet 'Work'".
  bool is_answer = false;         // It stands below a heading such as `Answer`.
  bool lists_activities = false;  // It has one row for each of nearly all of them.
  bool overflows = false;         // A cell past the header comes of a comma that was not quoted.

  // The first column with one of these keys, parted by `|`.
  std::optional<std::size_t> column_of(std::string_view key_names) const;
  std::optional<std::size_t> column_for(Heading::Use use) const;
  // Where a row says that it is the start, a sum or the answer.
  std::size_t label_column() const;
  // A column's cells that hold something, but for those in the row of a sum or the answer.
  std::vector<std::string> content(std::size_t column) const;
};

// Such as `Project duration, 14`. A line of prose is all label.
struct LabelledRow {
  std::string label;
  Heading heading;
  std::string value;
  bool is_date = false;
  std::size_t line = 0;
  bool is_above_the_work = false;
  bool may_be_idle = false;  // Its label is known, and need not be that of a result.
};

struct Draft {
  Worksheet settings;
  std::vector<DraftTable> tables;
  std::vector<LabelledRow> rows;
};

// Sorts the rows of `written.tables`.
Draft draft_of(const Worksheet& written, const checking::Glossary& glossary);

// Settles by their content the columns that need no marking to tell: the problem's own data, the
// numbers of steps, the lengths of paths, and headings that cannot mean what they say.
void settle_columns(DraftTable& table, const checking::Glossary& glossary);

// Whether a cell is a phrase such as `crash A by 1` or `A-1, C+1`.
bool is_an_action(std::string_view text, const checking::Glossary& glossary);

struct DraftReading {
  Worksheet worksheet;
  std::vector<Unread> set_aside;  // Tables that are neither steps nor results.
};

// Columns and rows whose headings are still unknown are left out.
DraftReading read_draft(const Draft& draft, const checking::Glossary& glossary);

}  // namespace cpmtrace
