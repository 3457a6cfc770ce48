#include "worksheet/worksheet_table.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "worksheet/worksheet_cells.hpp"

namespace cpmtrace {
namespace {

struct Column {
  std::string header;
  const EntryKey* key = nullptr;
  std::string owner;  // The event or activity, under a header such as `v3` or `allocation 1-3`.
  bool holds_set_or_path = false;
  bool holds_y = false;
};

Column column_for(std::string_view header) {
  // `y`, `y 1-2` and `y(A)` are read as the same headers with x would be.
  if (header.substr(0, header.find_first_of(" _(0123456789")) == "y") {
    Column column = column_for(fmt::format("x{}", header.substr(1)));
    column.header = header;
    column.holds_y = true;
    return column;
  }
  Column column{std::string(header)};
  const std::string key = plain_key(header);
  column.holds_set_or_path = is_one_of(key, "set_or_path|path_or_set|path_or_labelled_set");
  if (column.holds_set_or_path) column.key = entry_key_for("path");
  const auto end = header.find_first_of(" _(0123456789");
  const EntryKey* stem =
      end == std::string_view::npos ? nullptr : entry_key_for(header.substr(0, end));
  if (column.key == nullptr &&
      (header.find('(') == std::string_view::npos || (key != "v" && key != "x")))
    column.key = entry_key_for(header);
  if (column.key != nullptr || stem == nullptr || stem->values == nullptr) return column;
  column.key = stem;
  column.owner = header.substr(std::min(header.size(), header.find_first_not_of(" _(", end)));
  if (column.owner.ends_with(')')) column.owner.pop_back();
  return column;
}

bool heads_steps(const Column& column) {
  return column.holds_set_or_path ||
         (column.key != nullptr &&
          is_one_of(column.key->name, "event|activity|shorten|labelled|cut"));
}

bool could_head_the_answer(const Column& column) {
  return column.key == nullptr ||
         is_one_of(column.key->name, "duration|cost|total_cost|allocation|critical|critical_paths");
}

bool names_the_answer(std::string_view label) { return is_one_of(label, "answer|result|final"); }

std::size_t first_filled(const Row& row) {
  std::size_t column = 0;
  while (column + 1 < row.size() && row[column].empty()) ++column;
  return column;
}

// Such as `(days)` below `duration`.
bool holds_units(const Row& row, const std::vector<Column>& columns) {
  for (std::size_t k = 0; k < row.size(); ++k) {
    const bool holds_names =
        k < columns.size() && columns[k].key != nullptr &&
        (columns[k].key->names != nullptr || columns[k].key->text == &Entry::activity ||
         columns[k].key->text == &Entry::event);
    if ((holds_names && !cell_text(row[k]).empty()) ||
        row[k].find_first_of("0123456789M") != std::string_view::npos)
      return false;
  }
  return true;
}

class TableReader {
 public:
  explicit TableReader(const Cells& cells) : cells_(cells), worksheet_{cells.source} {}

  Worksheet read() {
    for (std::size_t k = 0; k < cells_.size(); ++k) {
      const Row row = cells_[k];
      if (row.filled() == 1 && names_the_answer(plain_key(row[first_filled(row)]))) {
        is_in_answer_ = true;
        continue;
      }
      if (row.filled() == 0 || read_setting(row) || read_header(row) || read_result(row) ||
          columns_.empty())
        continue;
      if (row.type(0) != CellType::prose && !row[0].starts_with('#')) read_row(row);
    }
    close_table();
    if (columns_.empty() && !cells_.empty() && worksheet_.answer.is_blank()) {
      throw InputError(
          cells_.source, 0,
          "this is no worksheet: no row names its columns; start with a header such as "
          "'step, shorten, by, duration, cost', or see 'cpmtrace worksheet PROBLEM'");
    }
    drop_unused_steps(worksheet_);
    return std::move(worksheet_);
  }

 private:
  bool read_setting(const Row& row) {
    const std::size_t first = first_filled(row);
    const std::string_view name = row[first];
    const auto colon = name.find(':');
    const std::string value =
        cell_text(row.filled() == 1 && colon != std::string_view::npos ? name.substr(colon + 1)
                                                                       : row[first + 1]);
    if (row.filled() > 2) return false;
    if (plain_key(name) == "format") {
      check_worksheet_format(value, cells_.source, row.line());
      return true;
    }
    // Below the header, M may be a step length or an activity.
    std::string* setting =
        columns_.empty() || name.size() > 1 ? setting_for(worksheet_, name) : nullptr;
    if (setting != nullptr) *setting = value;
    return setting != nullptr;
  }

  // Such as `Project duration, 14` below the table.
  bool read_result(const Row& row) {
    const std::size_t first = first_filled(row);
    const EntryKey* key = entry_key_for(row[first]);
    // Short words may be ids, and a row `Total` sums a column.
    if ((columns_.empty() && !is_in_answer_) || row.filled() != 2 || key == nullptr ||
        row[first].size() < 4 || plain_key(row[first]) == "total" ||
        !is_one_of(key->name, "duration|cost|total_cost|allocation|path|critical|critical_paths")) {
      return false;
    }
    if (worksheet_.answer.line == 0) worksheet_.answer.line = row.line();
    put_text(worksheet_.answer, *key, cell_text(row[row.extent() - 1]));
    return true;
  }

  // A second table may follow the first, under a header of its own.
  bool read_header(const Row& row) {
    std::vector<Column> columns;
    std::size_t keys = 0;
    std::size_t words = 0;
    std::size_t known = 0;
    for (std::size_t k = 0; k < row.extent(); ++k) {
      columns.push_back(column_for(row[k]));
      if (columns.back().key == nullptr && !is_comment_key(row[k])) continue;
      keys += columns.back().key != nullptr ? 1 : 0;
      words += row[k].size() > 2 ? 1 : 0;
      ++known;
    }
    // Ids such as T, W and X must not pass for a header.
    if (keys == 0 || known * 2 < row.filled() ||
        (!columns_.empty() && (known < row.filled() || known < 2 || words == 0))) {
      return false;
    }
    if (columns_.empty() && known < 2 &&
        (row.filled() > 1 || cells_.separator != ',' || words == 0))
      return false;
    for (const Column& column : columns) {
      const std::string word = plain_key(column.header);
      if (word == "jewell" || word == "kobayashi") {
        worksheet_.algorithm = word;
      } else if (column.key == nullptr && !column.header.empty() && !is_comment_key(word) &&
                 word != "answer") {
        worksheet_.notices.push_back(fmt::format("the column {} is not known, and was not marked",
                                                 in_quotes(column.header)));
      }
    }
    const auto numbers = std::find_if(columns.begin(), columns.end(), [](const Column& column) {
      return plain_key(column.header) == "step";
    });
    label_column_ = numbers == columns.end() ? first_filled(row) : numbers - columns.begin();
    // Above a table of steps, `Answer` was only the title.
    if (numbers != columns.end() || std::any_of(columns.begin(), columns.end(), heads_steps))
      is_in_answer_ = false;
    close_table();
    may_be_answer_ = numbers == columns.end() &&
                     std::all_of(columns.begin(), columns.end(), could_head_the_answer);
    header_line_ = row.line();
    columns_ = std::move(columns);
    return true;
  }

  // A table of results with a single row is the answer, even without that heading.
  void close_table() {
    auto& steps = worksheet_.steps;
    if (may_be_answer_ && steps.size() == earlier_steps_ + 1 && worksheet_.answer.is_blank()) {
      worksheet_.answer = std::move(steps.back());
      steps.pop_back();
    }
    earlier_steps_ = steps.size();
  }

  void read_row(const Row& row) {
    const std::string label = plain_key(row[label_column_]);
    if (label == "total" || label == "sum" ||
        (row.line() == header_line_ + 1 && label != "answer" && holds_units(row, columns_))) {
      return worksheet_.notices.push_back(
          fmt::format("row {} is no step, and was not marked", row.line()));
    }
    const bool is_labelled = names_the_answer(label);
    const bool is_answer = is_labelled || is_in_answer_;
    Entry entry = is_answer ? worksheet_.answer : Entry{};
    entry.line = row.line();
    Entry duals;
    // A row's event or activity decides how its other cells are read.
    for (const bool names_the_row : {true, false}) {
      for (std::size_t k = 0; k < columns_.size(); ++k) {
        const EntryKey* key = is_labelled && k == label_column_ ? nullptr : columns_[k].key;
        if (key != nullptr &&
            (key->text == &Entry::event || key->text == &Entry::activity) == names_the_row) {
          read_cell(row, k, columns_[k].holds_y ? duals : entry);
        }
      }
    }
    put_y(entry, duals);
    // One column may hold both a path's amount and a set's delta.
    if (entry.path.empty() && !entry.labelled.empty() && entry.delta.empty())
      std::swap(entry.amount, entry.delta);
    if (row.extent() > columns_.size()) {
      entry.unread.push_back(
          {std::string(row[row.extent() - 1]),
           "this cell has no header; put quotes round a cell that holds a comma"});
    }
    if (is_answer) {
      worksheet_.answer = std::move(entry);
    } else if (!entry.is_blank() || is_digits(label) || !entry.activity.empty() ||
               !entry.event.empty()) {
      if (worksheet_.steps.empty() && (label == "0" || label == "start") &&
          columns_[label_column_].key == nullptr) {
        worksheet_.has_start_row = true;
      }
      worksheet_.steps.push_back(std::move(entry));
    }
  }

  void read_cell(const Row& row, std::size_t k, Entry& entry) const {
    const Column& column = columns_[k];
    const std::string text = cell_text(row[k]);
    if (text.empty()) return;
    if (row.type(k) == CellType::date) {
      entry.unread.push_back(
          {column.header,
           "the spreadsheet has made this a date; format the cell as text and type it again"});
    } else if (!column.owner.empty()) {
      (entry.*column.key->values).push_back({column.owner, text});
    } else if (column.holds_set_or_path && text.starts_with('{')) {
      entry.labelled = {text};
    } else {
      put_text(entry, *column.key, text);
    }
  }

  const Cells& cells_;
  Worksheet worksheet_;
  std::vector<Column> columns_;
  std::size_t label_column_ = 0;  // Where a row says that it is the answer.
  std::size_t header_line_ = 0;
  std::size_t earlier_steps_ = 0;  // Of the tables above this one.
  bool may_be_answer_ = false;
  bool is_in_answer_ = false;  // Below a heading such as `Answer`.
};

}  // namespace

Worksheet worksheet_from_cells(const Cells& cells) { return TableReader(cells).read(); }

}  // namespace cpmtrace
