#include "read/problem_table.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/name_index.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "read/table/activity_rows.hpp"
#include "read/table/amounts.hpp"
#include "read/table/columns.hpp"
#include "read/table/header_search.hpp"
#include "read/table/link_columns.hpp"
#include "read/table/matrix.hpp"
#include "read/table/money_scale.hpp"
#include "read/table/other_tables.hpp"
#include "read/table/overflow.hpp"
#include "read/table/parts.hpp"
#include "read/table/rearrange.hpp"
#include "read/table/spread_columns.hpp"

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

// A cover page, a list of resources or the links may come first.
const Cells& sheet_of_activities(const std::vector<Cells>& sheets) {
  const auto score = [](const Cells& sheet) {
    const HeaderPlace header = known_header(sheet);
    const bool linked = names_network(header.texts);
    if (turned_upright(sheet) || (names_times(header.texts) && linked)) return 4;
    return names_times(header.texts) ? 3 : linked ? 2 : header.height > 0 ? 1 : 0;
  };
  const Cells* best = &sheets.front();
  int most = 0;
  for (const Cells& sheet : sheets) {
    const int points = score(sheet);
    if (points <= most) continue;
    best = &sheet;
    most = points;
    // Its links may stand under a header that we do not know.
    if (most == 4 || (most == 3 && shows_precedences(Outline(sheet)))) break;
  }
  return *best;
}

// A row with nothing but a name is a heading, and one with cells only where the table is not read
// belongs to what stands beside it.
void ignore_rows_without_data(Outline& table, const Roles& roles, const ReadOptions& options) {
  const Roles given = parse_roles(options.columns, table.header_texts, table.width());
  std::vector<bool> marked(table.size());
  for (std::size_t k = 0; k < table.size(); ++k) {
    const Row row = table[k];
    const auto is_empty = [&](std::size_t column) {
      const bool is_label = roles[column] == Role::name ||
                            (roles[column] == Role::skip && !is_amount(row[column])) ||
                            (roles[column] == Role::skip && table.headers[column].role == Role::id);
      return row[column].empty() || given[column] == Role::skip ||
             (is_label && k + 1 < table.size());
    };
    std::size_t column = 0;
    while (column < roles.size() && is_empty(column)) ++column;
    marked[k] = column == roles.size();
  }
  const auto count = static_cast<std::size_t>(std::count(marked.begin(), marked.end(), true));
  if (count == 0 || count == table.size()) return;
  for (std::size_t k = 0; k < table.size(); ++k) {
    if (marked[k]) table.ignored.push_back(table.position_of(k));
  }
  std::sort(table.ignored.begin(), table.ignored.end());
  table.take_out(marked);
}

[[noreturn]] void refuse_second_problem(const Outline& table, const Cells& unstacked,
                                        std::size_t line) {
  const HeaderPlace header = known_header(unstacked);
  if (line == unstacked[header.row].line() && header.texts.size() > table.width()) {
    const auto second = std::find(header.texts.begin() + table.width(), header.texts.end(),
                                  header.texts[first_filled(unstacked[header.row])]);
    doubt_side_by_side(table, static_cast<std::size_t>(second - header.texts.begin()),
                       header.texts.size());
  }
  throw InputError(table.cells.source, line,
                   "the headers repeat here, and the rows below look like a second problem; keep "
                   "one problem in a file, or remove this row if they are one");
}

// Nothing in the headers or the cells suggests activities, so no mend to one cell would help.
bool lacks_network(const Outline& table) {
  if (names_network(table.header_texts)) return false;
  const auto has = [&](auto test) {
    return std::any_of(table.headers.begin(), table.headers.end(), test);
  };
  const bool timed = has([](const Header& header) {
    return header.strength > 1 &&
           (header.role == Role::duration || header.role == Role::optimistic);
  });
  const bool labelled = has(
      [](const Header& header) { return header.role == Role::id || header.role == Role::name; });
  const bool has_ends = has([](const Header& header) { return header.role == Role::from; });
  return !(timed && (labelled || has_ends)) && !shows_precedences(table);
}

Problem read_outline(Outline& table, const Cells& unstacked, const Cells* links,
                     const ReadOptions& options, bool is_mended = false) {
  const std::string& source = table.cells.source;
  if (table.size() == 0) {
    throw InputError(source, 0,
                     "there are no activities; list them one to a row, under headers such as "
                     "id,duration,after");
  }
  const Roles roles = assign_roles(table, options, links != nullptr);
  table.headers.resize(roles.size());  // --columns may name more than the header does.
  if (!is_mended && has_uneven_rows(table, roles)) {
    LinkReader ids = link_reader(table, roles);
    // The columns are judged again, now that their cells are in place.
    if (const auto cells = long_rows_mended(table, roles, ids, options)) {
      Outline mended(*cells);
      return read_outline(mended, unstacked, links, options, true);
    }
  }
  notify(options, source, columns_notice(table, with_spread_columns(table, roles, options)));
  ignore_rows_without_data(table, roles, options);
  if (!table.ignored.empty()) notify(options, source, ignored_notice(table));
  refuse_mixed_scales(table, roles);

  std::optional<Cells> mended_links;
  std::optional<Outline> link_table;
  if (links != nullptr) {
    const auto link_roles = roles_of_link_table(link_table.emplace(*links));
    if (roles.has_arrows() || !link_roles) {
      throw InputError(source, (*links)[0].line(),
                       "a second table seems to give links, but not between these activities; keep "
                       "one table, or head its columns Predecessor and Successor");
    }
    LinkReader ids = link_reader(table, roles);
    mended_links = long_rows_mended(*link_table, *link_roles, ids, options);
    if (mended_links) link_table.emplace(*mended_links);
    notify(options, source,
           links->sheet == table.cells.sheet
               ? fmt::format("the links are read from the table at line {}", (*links)[0].line())
               : "the links are read from the sheet " + in_quotes(links->sheet));
  }
  std::vector<std::string> notices;
  // To skip a column of levels is to read every row as work.
  ReadOptions settled = options;
  for (std::size_t column = 0; column < table.width(); ++column) {
    if (table.headers[column].role == Role::level && roles[column] == Role::skip)
      settled.read_as.emplace_back("flat");
  }
  Plan plan = read_rows(table, roles, link_table ? &*link_table : nullptr, settled, notices);
  refuse_twin_events(plan.problem);
  if (const auto second = start_of_second_problem(table, plan))
    refuse_second_problem(table, unstacked, second->line);
  if (!table.repeated_headers.empty()) notify(options, source, kPartsNotice);
  Problem problem = problem_from_plan(std::move(plan), notices);
  for (const std::string& notice : notices) notify(options, source, notice);
  return problem;
}

// Each step may rearrange the cells, until there is one table with one activity a row.
Problem read_table(const Cells& written, const Cells* links, const ReadOptions& options) {
  std::optional<Cells> held;
  const auto cells = [&]() -> const Cells& { return held ? *held : written; };
  const auto take = [&](std::optional<Cells> changed) {
    if (!changed) return false;
    held = std::move(changed);
    return true;
  };
  take(merged_cells_filled(cells()));
  take(split_single_column(cells()));
  take(realigned(cells()));
  take(matrix_listed(cells(), options));
  if (take(turned_upright(cells())))
    notify(options, written.source,
           "the headers run down the side, so each column is read as an activity");
  std::optional<Cells> own_links;
  if (auto tables = tables_told_apart(cells())) {
    own_links = std::move(tables->links);
    held = std::move(tables->activities);
    if (own_links) links = &*own_links;
  }
  const std::optional<Cells> listed_links =
      links != nullptr ? matrix_listed(*links, options) : std::nullopt;
  if (listed_links) links = &*listed_links;
  take(side_settings_lifted(cells(), options.columns.empty()));

  const std::optional<Cells> stacked = halves_stacked(cells(), options.columns);
  Outline table(stacked ? *stacked : cells());
  check_activity_count(table.size(), written.source, 0);
  try {
    return read_outline(table, cells(), links, options);
  } catch (const InputError&) {
    if (!options.columns.empty() || links != nullptr || !lacks_network(table)) throw;
    throw InputError(written.source, 0,
                     "the file holds no project network: no column has predecessors or arrows, and "
                     "no headers name activities and their durations; give a table with headers "
                     "such as id,duration,after, or say what the columns hold with --columns");
  }
}

Problem read_sheet(const Cells& cells, const Cells* links, const ReadOptions& options) {
  if (cells.empty())
    throw InputError(cells.source, 0, "the file is empty; list the activities in it");
  return read_unambiguously(
      [&](const ReadOptions& chosen) { return read_table(cells, links, chosen); }, cells.source,
      options);
}

}  // namespace

Problem problem_from_cells(const Cells& cells, const ReadOptions& options) {
  return read_sheet(cells, nullptr, options);
}

Problem problem_from_sheets(const std::vector<Cells>& sheets, const std::string& source,
                            const ReadOptions& options) {
  if (sheets.empty())
    throw InputError(source, 0, "the workbook is empty; list the activities in it");
  const Cells& chosen = sheet_of_activities(sheets);
  const Cells* links = nullptr;
  if (sheets.size() > 1 && !names_network(known_header(chosen).texts) && !turned_upright(chosen) &&
      !heads_matrix(chosen, known_header(chosen).row) && !shows_precedences(Outline(chosen))) {
    for (const Cells& sheet : sheets) {
      if (links == nullptr && &sheet != &chosen &&
          (heads_matrix(sheet, 0) || roles_of_link_table(Outline(sheet))))
        links = &sheet;
    }
  }
  if (sheets.size() > (links != nullptr ? 2U : 1U)) {
    notify(options, source,
           fmt::format("of {} sheets, only {} {} read", sheets.size(), in_quotes(chosen.sheet),
                       links != nullptr ? "and " + in_quotes(links->sheet) + " are" : "is"));
  }
  return read_sheet(chosen, links, options);
}

}  // namespace cpmtrace
