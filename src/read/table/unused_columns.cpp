#include "read/table/unused_columns.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "read/problem_rules.hpp"
#include "read/table/columns.hpp"
#include "read/table/evidence.hpp"

namespace cpmtrace::tabular {
namespace {

// Beside a column of links, only an unknown one that lists earlier rows may hold more of them.
void doubt_unused_links(const Outline& table, const Roles& roles, std::size_t id, bool is_linked,
                        const std::vector<std::size_t>& unused) {
  std::optional<LinkReader> reader;
  for (const std::size_t column : unused) {
    if (is_linked &&
        (table.headers[column].role || table.headers[column].mentions(Idea::unrelated)))
      continue;
    if (holds_numbers(table, column) && is_linked) continue;
    if (!reader) reader.emplace(column_cells(table, id));
    const LinkFit fit = fit_as_links(table, column, *reader);
    if (fit.faults > 0 || fit.cyclic || fit.lists == 0 || fit.numbers == fit.lists + fit.empty ||
        (is_linked && (fit.points_down || fit.numbers == fit.lists)))
      continue;
    std::string lists;
    for (const std::size_t other : roles.columns_of(Role::after))
      lists += pinned(Role::after, other) + ",";
    doubt_columns(table,
                  fmt::format("{} lists activities, but its header does not say that they are "
                              "predecessors",
                              column_label(table, column)),
                  {pinned(Role::skip, column), lists + pinned(Role::after, column)});
  }
}

// Programmers call predecessors parents, and schedulers a summary.
void doubt_parents(const Outline& table, const Roles& given, const Roles& roles, std::size_t id) {
  for (const std::size_t column : roles.columns_of(Role::after)) {
    if (given[column] || table.headers[column].role ||
        !table.headers[column].mentions(Idea::parent))
      continue;
    LinkReader reader(column_cells(table, id));
    if (fit_as_links(table, column, reader).has_several) continue;
    doubt_columns(
        table,
        fmt::format("{} could name a predecessor, or the summary that the row is a part of",
                    column_label(table, column)),
        {pinned(Role::after, column), pinned(Role::parent, column)});
  }
}

// A bar chart's table orders its tasks by dates, which give no network.
void refuse_dates_for_links(const Outline& table, const Roles& roles,
                            const std::vector<std::size_t>& unused) {
  for (const std::size_t column : unused) {
    if (!table.headers[column].mentions(Idea::start | Idea::from) || !holds_dates(table, column))
      continue;
    const std::vector<std::string_view> dates = column_cells(table, column);
    if (std::adjacent_find(dates.begin(), dates.end(), std::not_equal_to<>()) == dates.end())
      continue;
    throw InputError(table.cells.source, 0,
                     fmt::format("the file holds no project network: it gives dates under {}, but "
                                 "no predecessors; add a column of them, or pass --columns {} to "
                                 "let all start together",
                                 column_label(table, column), roles.str()));
  }
}

void doubt_unused_events(const Outline& table, const std::vector<std::size_t>& unused) {
  for (std::size_t k = 0; k + 1 < unused.size(); ++k) {
    const std::size_t from = unused[k];
    const std::size_t to = unused[k + 1];
    if (to != from + 1 || !holds_codes(table, from) || holds_dates(table, from) ||
        table.size() < 2 || fit_as_events(table, from, to) != EventFit::closed)
      continue;
    doubt_columns(
        table,
        fmt::format("no header names predecessors or arrows, but {} and {} could be events",
                    column_label(table, from), column_label(table, to)),
        {pinned(Role::from, from) + "," + pinned(Role::to, to), pinned(Role::skip, from)});
  }
}

// A "Normal cost" implies another, whatever a book calls it.
void doubt_unused_crash_data(const Outline& table, const std::vector<std::size_t>& unused) {
  bool normal_cost = false;
  std::vector<std::size_t> others;
  for (const std::size_t column : unused) {
    const Header& header = table.headers[column];
    if (header.role == Role::cost && header.strength == kNormalCostStrength) {
      normal_cost = true;
    } else if (is_number(header.role.value_or(Role::duration)) && holds_numbers(table, column)) {
      others.push_back(column);
    }
  }
  if (!normal_cost || others.size() < 2) return;
  doubt_columns(
      table,
      fmt::format("there is a normal cost, but it is not clear whether {} and {} are the "
                  "crash time and cost",
                  column_label(table, others[0]), column_label(table, others[1])),
      {pinned(Role::crash_duration, others[0]) + "," + pinned(Role::crash_cost, others[1]),
       pinned(Role::skip, others[0]) + "," + pinned(Role::skip, others[1])});
}

// "Time complete" is the duration only if nothing else is, and it does not look like progress.
void refuse_progress(const Outline& table, const Roles& given, const Roles& roles) {
  const auto column = roles.column_of(Role::duration);
  if (!column || given[*column] || !table.headers[*column].mentions(Idea::progress) ||
      !holds_shares(table, *column, true))
    return;
  refuse_columns(table,
                 fmt::format("{} looks like progress, and no other column holds the durations",
                             column_label(table, *column)),
                 pinned(Role::duration, *column));
}

// A delay may be one that was suffered, and a waiting time a part of the duration.
void tell_of_possible_lags(const Outline& table, const std::vector<std::size_t>& unused,
                           const ReadOptions& options) {
  for (const std::size_t column : unused) {
    const Header& header = table.headers[column];
    if (header.doubt != Header::Doubt::may_be_lags || !holds_nonzero_digit(table, column)) continue;
    const Role role = header.role.value_or(Role::lag);
    notify(options, table.cells.source,
           fmt::format("{} is left out; if it holds the {}s of the links, pass --columns {}",
                       column_label(table, column), name_of(role), pinned(role, column)));
  }
}

}  // namespace

void account_for_columns(const Outline& table, const Roles& given, const Roles& roles,
                         bool is_linked_elsewhere, const ReadOptions& options) {
  refuse_progress(table, given, roles);
  std::vector<std::size_t> unused;
  for (std::size_t column = 0; column < table.width(); ++column) {
    if (!given[column] && (roles[column] == Role::skip || roles[column] == Role::name))
      unused.push_back(column);
  }
  if (const auto id = roles.column_of(Role::id); id && !roles.has_arrows()) {
    const bool is_linked = roles.has_links() || is_linked_elsewhere;
    doubt_parents(table, given, roles, *id);
    doubt_unused_links(table, roles, *id, is_linked, unused);
    if (is_linked) tell_of_possible_lags(table, unused, options);
    if (!is_linked) doubt_unused_events(table, unused);
    if (!is_linked) refuse_dates_for_links(table, roles, unused);
  }
  if (!roles.has(Role::crash_duration) && !roles.has(Role::crash_by))
    doubt_unused_crash_data(table, unused);
}

}  // namespace cpmtrace::tabular
