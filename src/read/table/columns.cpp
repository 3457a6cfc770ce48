#include "read/table/columns.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "read/cells/words.hpp"
#include "read/table/amounts.hpp"
#include "read/table/demands.hpp"
#include "read/table/details.hpp"
#include "read/table/evidence.hpp"
#include "read/table/unused_columns.hpp"

namespace cpmtrace::tabular {
namespace {

using Doubt = Header::Doubt;

void drop(Roles& roles, const Roles& given, std::initializer_list<Role> unwanted) {
  for (std::size_t column = 0; column < roles.size(); ++column) {
    if (!given[column] && std::count(unwanted.begin(), unwanted.end(), roles[column]) > 0)
      roles[column] = Role::skip;
  }
}

// Without crash data, costs play no part, however many columns hold them.
bool may_crash(const Outline& table, const Roles& roles) {
  for (std::size_t column = 0; column < table.width(); ++column) {
    const Role role = roles[column].value_or(table.headers[column].role.value_or(Role::skip));
    if (role >= Role::crash_duration && role != Role::cost) return true;
  }
  return false;
}

// Gives `role` to the open column whose header claims it most strongly.
void award(const Outline& table, Role role, Roles& roles) {
  std::vector<std::size_t> claims;
  for (std::size_t column = 0; column < table.width(); ++column) {
    if (!roles[column] && table.headers[column].role == role) claims.push_back(column);
  }
  const bool taken = roles.has(role);
  for (const std::size_t column : claims)
    roles[column] = is_link(role) && !taken ? role : Role::skip;
  if (taken || is_link(role) || claims.empty()) return;
  if (role == Role::cost && !may_crash(table, roles)) return;
  const auto rank = [&](std::size_t column) {
    return std::pair(claims.size() > 1 && !is_empty_column(table, column),
                     table.headers[column].strength);
  };
  const std::size_t best =
      *std::max_element(claims.begin(), claims.end(),
                        [&](std::size_t a, std::size_t b) { return rank(a) < rank(b); });
  for (const std::size_t other : claims) {
    if (other == best || rank(other) != rank(best) ||
        column_cells(table, other) == column_cells(table, best))
      continue;
    doubt_columns(table,
                  fmt::format("both {} and {} could hold '{}'", column_label(table, best),
                              column_label(table, other), name_of(role)),
                  {pinned(role, best), pinned(role, other)});
  }
  roles[best] = role;
}

// Whether each row's end is its start plus its duration, or one less where days count from 1.
bool is_schedule(const Outline& table, std::size_t start, std::size_t end, std::size_t duration) {
  for (std::size_t k = 0; k < table.size(); ++k) {
    const Row row = table[k];
    if (row[start].size() + row[end].size() + row[duration].size() > 60) return false;
    const auto first = Number::parse(row[start]);
    const auto last = Number::parse(row[end]);
    const auto length = Number::parse(row[duration]);
    if (!first || !last || !length || (*last - *first != *length && *last - *first + 1 != *length))
      return false;
  }
  return true;
}

// Arrows and links exclude each other, and "Start" and "End" may be neither.
void settle_form(const Outline& table, const Roles& given, Roles& roles) {
  if (given.has_arrows()) return drop(roles, given, {Role::after, Role::successors});
  if (given.has_links()) return drop(roles, given, {Role::from, Role::to, Role::arrow});
  const auto from = roles.column_of(Role::from);
  const auto to = roles.column_of(Role::to);
  if (!from || !to) {
    // "Source" or "Target" alone is about something else.
    return drop(roles, given, {Role::from, Role::to});
  }
  drop(roles, given, {Role::arrow});
  const bool doubtful = table.headers[*from].doubt == Doubt::may_be_dates;
  const auto duration = roles.column_of(Role::duration);
  if (holds_dates(table, *from) || (doubtful && roles.has_links()))
    return drop(roles, given, {Role::from, Role::to});
  if (doubtful && duration && is_schedule(table, *from, *to, *duration)) {
    refuse_columns(
        table,
        fmt::format(
            "{} and {} look like times in a schedule, not events, and no column holds predecessors",
            column_label(table, *from), column_label(table, *to)),
        pinned(Role::from, *from) + "," + pinned(Role::to, *to));
  }
}

// "Additional cost" is for all the time saved in some books, and for each unit in others.
void refuse_extra_cost(const Outline& table, const Roles& given) {
  for (std::size_t column = 0; column < table.width(); ++column) {
    if (given[column] || table.headers[column].doubt != Doubt::may_be_extra) continue;
    refuse_columns(
        table,
        fmt::format("{} could be the cost of each unit of time saved (slope), the whole "
                    "cost at the crash time (crash_cost), or what is added to the normal "
                    "cost to give that",
                    column_label(table, column)),
        pinned(Role::slope, column));
  }
}

void settle_numbers(const Outline& table, const Roles& given, Roles& roles) {
  // Beside estimates, "Delay time" or a "Time unit" is not the duration.
  if (const auto column = roles.column_of(Role::duration); column && roles.has(Role::likely)) {
    if (table.headers[*column].doubt == Doubt::may_be_another_time ||
        !time_unit(folded(table[0][*column])).empty())
      drop(roles, given, {Role::duration});
  }
  if (roles.has(Role::duration) && !roles.has_estimates())
    drop(roles, given, {Role::optimistic, Role::likely, Role::pessimistic});
  if (const auto column = roles.column_of(Role::likely);
      column && !roles.has(Role::optimistic) && !roles.has(Role::pessimistic) && !given[*column]) {
    roles[*column] = Role::duration;
  }
  if (given.has(Role::crash_by)) drop(roles, given, {Role::crash_duration});
  const auto crash = roles.column_of(Role::crash_duration);
  if (crash && !given[*crash] && table.headers[*crash].doubt == Doubt::may_be_saving) {
    doubt_columns(table,
                  fmt::format("{} could be the shortest time or the most time that can be saved",
                              column_label(table, *crash)),
                  {pinned(Role::crash_duration, *crash), pinned(Role::crash_by, *crash)});
  }
  if (crash) drop(roles, given, {Role::crash_by});
  const auto slope = roles.column_of(Role::slope);
  const bool crashes = crash || roles.has(Role::crash_by);
  if (slope && !given[*slope] && table.headers[*slope].doubt == Doubt::may_be_a_rate && !crashes)
    roles[*slope] = Role::skip;
  if (crashes && !roles.has(Role::crash_cost) && !roles.has(Role::slope))
    refuse_extra_cost(table, given);
  if (!crashes && !roles.has(Role::crash_cost) && !roles.has(Role::slope))
    drop(roles, given, {Role::cost});
}

// "Predecessor, Successor, Duration" without ids lists arrows.
void read_links_as_ends(const Outline& table, const Roles& given, Roles& roles) {
  const auto tail = roles.column_of(Role::after);
  const auto head = roles.column_of(Role::successors);
  if (!tail || !head || given.has_links() || roles.has(Role::id)) return;
  if (std::count(roles.begin(), roles.end(), std::nullopt) > 0 &&
      fit_as_events(table, *tail, *head) == EventFit::none)
    return;
  roles[*tail] = Role::from;
  roles[*head] = Role::to;
}

// A list may run on under empty headers.
void extend_links(const Outline& table, Roles& roles) {
  for (std::size_t column = 1; column < table.header_texts.size(); ++column) {
    const bool follows_link = is_link(roles[column - 1].value_or(Role::skip));
    if (!roles[column] && follows_link && table.header_texts[column].empty())
      roles[column] = roles[column - 1];
  }
}

void check_complete(const Outline& table, const Roles& roles, bool needs_durations) {
  const bool some_estimates =
      roles.has(Role::optimistic) || roles.has(Role::likely) || roles.has(Role::pessimistic);
  if (some_estimates && !roles.has_estimates()) {
    refuse_columns(table, "estimates need all three of optimistic, likely and pessimistic",
                   "id,after,optimistic,likely,pessimistic");
  }
  if (needs_durations && !roles.has_times() && !roles.has(Role::divisible))
    refuse_columns(table, "no column holds the durations");
  if (roles.has(Role::from) != roles.has(Role::to) ||
      (roles.has(Role::from) && roles.has(Role::arrow))) {
    refuse_columns(table, "arrows need either 'from' and 'to' or one 'arrow' column",
                   "from,to,duration");
  }
  if (roles.has(Role::crash_duration) && roles.has(Role::crash_by))
    refuse_columns(table, "only one of crash_duration and crash_by can be used",
                   "id,after,duration,crash_duration,slope");
  if (!roles.has(Role::id) && !roles.has_arrows())
    refuse_columns(table, "no column holds the activities' ids");
}

// Ids, times and precedences, and then all three again, are two tables.
void doubt_two_tables(const Outline& table) {
  struct Part {
    std::size_t start = 0;
    std::size_t network = kNowhere;
    std::size_t time = kNowhere;
  };
  std::vector<Part> parts(1);
  for (std::size_t column = 0; column < table.width(); ++column) {
    const Role role = table.headers[column].role.value_or(Role::skip);
    const bool arrows =
        role == Role::arrow || (role == Role::from && table.headers[column].strength > 1);
    if ((role == Role::id || arrows) &&
        std::max(parts.back().network, parts.back().time) != kNowhere)
      parts.push_back({column});
    Part& part = parts.back();
    if (role == Role::after || arrows) part.network = std::min(part.network, column);
    if (role == Role::duration || role == Role::likely) part.time = std::min(part.time, column);
  }
  if (parts.size() < 2 || std::max(parts[1].network, parts[1].time) == kNowhere) return;
  const auto is_repeated = [&](std::size_t Part::*column) {
    return column_cells(table, parts[0].*column) == column_cells(table, parts[1].*column);
  };
  if (is_repeated(&Part::network) && is_repeated(&Part::time)) return;
  // Lists beside arrows are two forms of one project.
  if (table.headers[parts[0].network].role != table.headers[parts[1].network].role) return;
  doubt_side_by_side(table, parts[1].start, table.width());
}

// A table may have columns for both forms and fill only one.
void keep_one_form(const Outline& table, const Roles& given, Roles& roles) {
  if (!roles.has_arrows() || !roles.has_links()) return;
  std::optional<std::size_t> link;
  bool arrows = false;
  for (std::size_t column = 0; column < roles.size(); ++column) {
    const Role role = roles[column].value_or(Role::skip);
    if (is_link(role) && !is_empty_column(table, column)) link = column;
    if ((role == Role::from || role == Role::arrow) && !is_empty_column(table, column))
      arrows = true;
  }
  if (link && (arrows || given.has_arrows())) {
    refuse_columns(table,
                   "the table has both arrows and lists of activities, and only one can be used",
                   pinned(roles[*link].value_or(Role::after), *link));
  }
  const Roles none(roles.size());
  if (link) return drop(roles, none, {Role::from, Role::to, Role::arrow});
  drop(roles, none, {Role::after, Role::successors});
}

}  // namespace

std::string pinned(Role role, std::size_t column) {
  return fmt::format("{}={}", name_of(role), column + 1);
}

std::string column_label(const Outline& table, std::size_t column) {
  const bool named = column < table.header_texts.size() && !table.header_texts[column].empty();
  return named ? in_quotes(table.header_texts[column]) : fmt::format("column {}", column + 1);
}

void refuse_columns(const Outline& table, const std::string& fault, const std::string& example) {
  throw InputError(
      table.cells.source, table.header_row ? table.header_row->line() : table[0].line(),
      fmt::format("{}; {} the headers, or say what the columns hold, as in --columns {}", fault,
                  table.header_row ? "change" : "add", example));
}

void doubt_columns(const Outline& table, const std::string& doubt,
                   const std::vector<std::string>& choices) {
  std::vector<Choice> readings;
  readings.reserve(choices.size());
  for (const std::string& columns : choices) readings.push_back({columns});
  throw Ambiguity(table.cells.source, table.header_row ? table.header_row->line() : table[0].line(),
                  doubt, std::move(readings));
}

void doubt_side_by_side(const Outline& table, std::size_t second, std::size_t end) {
  std::vector<std::string> skipped[2];
  for (std::size_t column = 0; column < end; ++column)
    skipped[column < second ? 1 : 0].push_back(pinned(Role::skip, column));
  doubt_columns(table, "two problems stand side by side, and only one can be read",
                {join(skipped[0], ","), join(skipped[1], ",")});
}

Roles assign_roles(const Outline& table, const ReadOptions& options, bool is_linked_elsewhere) {
  Roles given = parse_roles(options.columns, table.header_texts, table.width());
  claim_demands(table, options, given);
  Roles roles = given;
  if (std::count(roles.begin(), roles.end(), std::nullopt) > 0) {
    if (options.columns.empty()) doubt_two_tables(table);
    award_details(table, roles, is_linked_elsewhere ? Contents::activities : Contents::both);
    for (auto role = static_cast<int>(Role::after); role <= static_cast<int>(Role::slope); ++role)
      award(table, static_cast<Role>(role), roles);
    for (std::size_t column = 0; column < table.width(); ++column) {
      if (!roles[column] && table.headers[column].role == Role::skip) roles[column] = Role::skip;
    }
    settle_form(table, given, roles);
    keep_one_form(table, given, roles);
    settle_numbers(table, given, roles);
    read_links_as_ends(table, given, roles);
    extend_links(table, roles);
    infer_roles(table, roles, !is_linked_elsewhere, !options.durations_optional);
    roles.close();
  }
  keep_one_form(table, given, roles);
  check_complete(table, roles, !options.durations_optional);
  account_for_columns(table, given, roles, is_linked_elsewhere, options);
  return roles;
}

}  // namespace cpmtrace::tabular
