#include "read/problem_table.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/name_index.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "read/table/activity_rows.hpp"
#include "read/table/columns.hpp"
#include "read/table/header_search.hpp"
#include "read/table/money_scale.hpp"
#include "read/table/parts.hpp"
#include "read/table/rearrange.hpp"

namespace cpmtrace {
namespace {

using namespace tabular;

constexpr std::size_t kMostListed = 16;
constexpr const char* kPartsNotice = "the headers repeat, so the parts are read as one table";

std::string listed(std::vector<std::string> items, std::size_t total) {
  if (total > items.size()) items.push_back(fmt::format("{} more", total - items.size()));
  return join(items, ", ");
}

std::string columns_notice(const Outline& table, const Roles& roles) {
  std::vector<std::string> headers;
  for (std::size_t k = 0; k < std::min(table.header_texts.size(), kMostListed); ++k)
    headers.push_back(in_quotes(table.header_texts[k]));
  return fmt::format(
      "read as --columns {} ({})", roles.str(),
      headers.empty() ? "no header" : "headers " + listed(headers, table.header_texts.size()));
}

std::string ignored_notice(const Outline& table) {
  std::vector<std::string> rows;
  for (std::size_t k = 0; k < std::min(table.ignored.size(), kMostListed / 2); ++k) {
    const Row row = table.cells[table.ignored[k]];
    rows.push_back(fmt::format("line {} ({})", row.line(), in_quotes(row[first_filled(row)])));
  }
  return "ignored " + listed(rows, table.ignored.size());
}

// In a table, "Start" and "start" are more likely a slip than two events.
void refuse_twin_events(const Problem& problem) {
  std::vector<std::pair<std::string, std::pair<std::string_view, std::size_t>>> spellings;
  for (const Activity& activity : problem.activities) {
    for (const std::string* event : {&activity.from, &activity.to}) {
      if (event->size() > 1 && !is_digit(event->back()))
        spellings.push_back({lower_case(*event), {*event, activity.line}});
    }
  }
  NameIndex index(spellings.size());
  std::vector<std::string_view> first;
  for (const auto& [key, written] : spellings) {
    const auto [slot, is_new] = index.insert(key);
    if (is_new) first.push_back(written.first);
    if (first[slot] == written.first) continue;
    throw InputError(
        problem.source, written.second,
        fmt::format("the events {} and {} differ only in case; spell them alike, or rename one",
                    in_quotes(first[slot]), in_quotes(written.first)));
  }
}

// CSV that was opened with the wrong separator, or pasted, has each whole row in one cell.
std::optional<Cells> split_single_column(const Cells& cells) {
  std::string text;
  std::size_t line = 1;
  for (std::size_t k = 0; k < cells.size(); ++k) {
    const Row row = cells[k];
    if (row.filled() > 1 || row.line() < line || row.line() > limits::kRows) return std::nullopt;
    text.append(row.line() - line, '\n').append(row[first_filled(row)]);
    line = row.line();
  }
  return cells_from_text(text, cells.source);
}

// A cover page or a list of resources may come first.
const Cells& sheet_of_activities(const std::vector<Cells>& sheets) {
  const Cells* headed = nullptr;
  for (const Cells& sheet : sheets) {
    const HeaderPlace header = known_header(sheet);
    if (names_times(header.texts) || names_links(header.texts) || turned_upright(sheet))
      return sheet;
    if (headed == nullptr && header.height > 0) headed = &sheet;
  }
  return headed != nullptr ? *headed : sheets.front();
}

Problem read_upright(const Cells& cells, const ReadOptions& options) {
  const std::optional<Cells> stacked = halves_stacked(cells);
  if (stacked) notify(options, cells.source, kPartsNotice);
  const Outline table(stacked ? *stacked : cells);
  if (table.size() == 0) {
    throw InputError(cells.source, 0,
                     cells.empty() ? "the file is empty; list the activities in it"
                                   : "there are no activities; list them one to a row, under "
                                     "headers such as id,duration,after");
  }
  check_activity_count(table.size(), cells.source, 0);
  const Roles roles = assign_roles(table, options.columns);
  notify(options, cells.source, columns_notice(table, roles));
  if (!table.ignored.empty()) notify(options, cells.source, ignored_notice(table));
  refuse_mixed_scales(table, roles);
  std::vector<std::string> notices;
  Problem problem = read_rows(table, roles, notices);
  refuse_twin_events(problem);
  refuse_separate_problems(table, problem);
  if (!stacked && !table.repeated_headers.empty()) notify(options, cells.source, kPartsNotice);
  for (const std::string& notice : notices) notify(options, cells.source, notice);
  return problem;
}

}  // namespace

Problem problem_from_cells(const Cells& cells, const ReadOptions& options) {
  std::optional<Cells> tidy;
  for (const auto step : {split_single_column, other_tables_set_aside, realigned}) {
    if (auto changed = step(tidy ? *tidy : cells)) tidy = std::move(changed);
  }
  const Cells& table = tidy ? *tidy : cells;
  const std::optional<Cells> upright = turned_upright(table);
  if (upright)
    notify(options, cells.source,
           "the headers run down the side, so each column is read as an activity");
  const Cells& rows = upright ? *upright : table;
  const std::optional<Cells> lifted = side_settings_lifted(rows, options.columns.empty());
  return read_upright(lifted ? *lifted : rows, options);
}

Problem problem_from_sheets(const std::vector<Cells>& sheets, const std::string& source,
                            const ReadOptions& options) {
  if (sheets.empty())
    throw InputError(source, 0, "the workbook is empty; list the activities in it");
  const Cells& chosen = sheet_of_activities(sheets);
  if (sheets.size() > 1)
    notify(options, source,
           fmt::format("of {} sheets, only {} is read", sheets.size(), in_quotes(chosen.sheet)));
  Problem problem = problem_from_cells(chosen, options);
  const bool linked =
      std::any_of(problem.activities.begin(), problem.activities.end(),
                  [](const Activity& a) { return !a.after.empty() || !a.from.empty(); });
  for (const Cells& sheet : sheets) {
    if (linked || &sheet == &chosen || !names_links(known_header(sheet).texts)) continue;
    throw InputError(
        source, 0,
        fmt::format("the sheet {} has no predecessors, but {} has; put all the columns "
                    "on one sheet",
                    in_quotes(chosen.sheet), in_quotes(sheet.sheet)));
  }
  return problem;
}

}  // namespace cpmtrace
