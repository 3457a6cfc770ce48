#include "read/table/unused_columns.hpp"

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "read/cells/words.hpp"
#include "read/table/columns.hpp"
#include "read/table/evidence.hpp"

namespace cpmtrace::tabular {
namespace {

// In English, German, Spanish and French.
constexpr std::string_view kPlainLinks = "fs|finish to start|finish start|ea|nf|fc|fd";
constexpr std::string_view kOtherLinks =
    "ss|ff|sf|start to start|finish to finish|start to finish|start start|finish finish|"
    "start finish|aa|ee|ae|cc|cf|dd|df";

bool has_nonzero_digit(std::string_view cell) {
  return cell.find_first_of("123456789") != kNowhere;
}

// The "fs" of "FS+2 days".
std::string link_type_in(std::string_view cell) {
  return words_of(cell.substr(0, cell.find_first_of("0123456789")));
}

bool is_unsupported_link(std::string_view cell) {
  const std::string type = link_type_in(cell);
  return is_one_of(type, kOtherLinks) || (is_one_of(type, kPlainLinks) && has_nonzero_digit(cell));
}

bool mentions_unsupported_link(std::string_view cell) {
  const std::string words = words_of(cell);
  for (std::string_view rest = words; !rest.empty();) {
    if (is_one_of(take_until(rest, " "), "ss|ff|sf")) return true;
  }
  return false;
}

// Among other texts, "AA" or "SS" may be a grade or someone's initials.
bool holds_only_link_types(const Outline& table, std::size_t column) {
  for (std::size_t k = 0; k < table.size(); ++k) {
    const std::string_view cell = table[k][column];
    if (means_nothing(cell)) continue;
    const std::string type = link_type_in(cell);
    if (!is_one_of(type, kPlainLinks) && !is_one_of(type, kOtherLinks)) return false;
  }
  return true;
}

void refuse_lags(const Outline& table, std::size_t column) {
  const Header& header = table.headers[column];
  const bool lags = header.doubt == Header::Doubt::may_hold_lags;
  const bool types = header.doubt == Header::Doubt::may_hold_types;
  const bool only_types =
      (types || (!header.role && table.header_row)) && holds_only_link_types(table, column);
  for (std::size_t k = 0; (lags || types || only_types) && k < table.size(); ++k) {
    const std::string_view cell = table[k][column];
    if (!mentions_unsupported_link(cell) && !(lags && has_nonzero_digit(cell)) &&
        !(only_types && is_unsupported_link(cell)))
      continue;
    throw InputError(
        table.cells.source, table[k].line(),
        fmt::format("{} has {}, but only finish-to-start links without lag are supported; make a "
                    "wait an activity of its own, or pass --columns {} to leave the column out",
                    column_label(table, column), in_quotes(cell), pinned(Role::skip, column)));
  }
}

// A scheduler's summary row spans the deeper rows below it, and hands its links on to them.
void refuse_summaries(const Outline& table, std::size_t column) {
  for (std::size_t k = 0; k + 1 < table.size(); ++k) {
    const std::string_view level = table[k][column];
    const std::string_view next = table[k + 1][column];
    if (!is_digits(level) || !is_digits(next) ||
        std::pair(next.size(), next) <= std::pair(level.size(), level))
      continue;
    throw InputError(table.cells.source, table[k].line(),
                     fmt::format("by its {}, this row sums up those below it; remove such rows and "
                                 "give their links to the activities, or pass --columns {} to read "
                                 "them as activities",
                                 column_label(table, column), pinned(Role::skip, column)));
  }
}

void refuse_unused_links(const Outline& table, std::size_t id,
                         const std::vector<std::size_t>& unused) {
  LinkReader reader(column_cells(table, id));
  for (const std::size_t column : unused) {
    const LinkFit fit = fit_as_links(table, column, reader);
    if (fit.faults > 0 || fit.cyclic || fit.lists == 0 || fit.numbers == fit.lists + fit.empty)
      continue;
    refuse_columns(
        table,
        fmt::format("no header names predecessors, but {} lists activities",
                    column_label(table, column)),
        fmt::format("{} or --columns {}", pinned(Role::after, column), pinned(Role::skip, column)));
  }
}

void refuse_unused_events(const Outline& table, const std::vector<std::size_t>& unused) {
  for (std::size_t k = 0; k + 1 < unused.size(); ++k) {
    const std::size_t from = unused[k];
    const std::size_t to = unused[k + 1];
    if (to != from + 1 || !holds_codes(table, from) || holds_dates(table, from) ||
        table.size() < 2 || !holds_events(table, from, to))
      continue;
    refuse_columns(
        table,
        fmt::format("no header names predecessors or arrows, but {} and {} could be events",
                    column_label(table, from), column_label(table, to)),
        fmt::format("{},{} or --columns {}", pinned(Role::from, from), pinned(Role::to, to),
                    pinned(Role::skip, from)));
  }
}

// A "Normal cost" implies another, whatever a book calls it.
void refuse_unused_crash_data(const Outline& table, const std::vector<std::size_t>& unused) {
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
  refuse_columns(
      table,
      fmt::format("there is a normal cost, but it is not clear whether {} and {} are the "
                  "crash time and cost",
                  column_label(table, others[0]), column_label(table, others[1])),
      fmt::format("{},{} or --columns {},{}", pinned(Role::crash_duration, others[0]),
                  pinned(Role::crash_cost, others[1]), pinned(Role::skip, others[0]),
                  pinned(Role::skip, others[1])));
}

}  // namespace

void refuse_unsupported_columns(const Outline& table, const Roles& given) {
  for (std::size_t column = 0; column < table.width(); ++column) {
    if (given[column]) continue;
    refuse_lags(table, column);
    if (table.headers[column].doubt == Header::Doubt::may_nest) refuse_summaries(table, column);
  }
}

void refuse_unused_data(const Outline& table, const Roles& given, const Roles& roles) {
  std::vector<std::size_t> unused;
  for (std::size_t column = 0; column < table.width(); ++column) {
    if (!given[column] && (roles[column] == Role::skip || roles[column] == Role::name))
      unused.push_back(column);
  }
  if (unused.empty()) return;
  if (const auto id = roles.column_of(Role::id); id && !roles.has_links() && !roles.has_arrows()) {
    refuse_unused_links(table, *id, unused);
    refuse_unused_events(table, unused);
  }
  if (!roles.has(Role::crash_duration) && !roles.has(Role::crash_by))
    refuse_unused_crash_data(table, unused);
}

}  // namespace cpmtrace::tabular
