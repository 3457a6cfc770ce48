// Infers columns from their content. Each reading of the precedences and the durations needs
// evidence of its own, and where two have it, neither is taken.
#include <algorithm>
#include <tuple>

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "read/cells/words.hpp"
#include "read/table/amounts.hpp"
#include "read/table/columns.hpp"
#include "read/table/evidence.hpp"

namespace cpmtrace::tabular {
namespace {

using Columns = std::vector<std::size_t>;

// Keeps the search short in a very wide table.
constexpr std::size_t kMostOpenColumns = 24;
constexpr std::size_t kMostIdColumns = 6;

class Inference {
 public:
  Inference(const Outline& table, const Roles& roles, bool needs_links, bool needs_durations)
      : table_(table), roles_(roles), needs_links_(needs_links), needs_durations_(needs_durations) {
    for (std::size_t column = 0; column < table.width() && open_.size() < kMostOpenColumns;
         ++column) {
      if (!roles[column] && !is_empty_column(table, column)) open_.push_back(column);
    }
  }

  Roles best_reading() {
    std::vector<Roles> readings;
    for (const Roles& shape : shapes()) add_durations(shape, readings);
    if (readings.empty() && !roles_.has_arrows() && !roles_.has_links())
      add_durations(without_links(), readings);
    if (readings.empty()) refuse_columns(table_, "no column holds the durations");
    if (readings.size() > 1) {
      std::vector<std::string> choices;
      choices.reserve(readings.size());
      for (const Roles& reading : readings) choices.push_back(reading.str());
      doubt_columns(table_, "the columns can be read in more than one way", choices);
    }
    check_duration(readings.front());
    add_labels(readings.front());
    return readings.front();
  }

  // The readings of the precedences that the content alone bears out.
  std::vector<Roles> shapes_shown() {
    std::vector<Roles> found;
    for (const std::size_t id : id_candidates()) add_link_shapes(id, found);
    for (const std::size_t column : open_) {
      if (found.empty() && holds_arrows(table_, column)) found.push_back(with(column, Role::arrow));
    }
    std::vector<Roles> open_networks;
    for (std::size_t k = 0; k + 1 < open_.size(); ++k) {
      if (!may_hold_events(open_[k]) || !may_hold_events(open_[k + 1])) continue;
      const EventFit fit = fit_as_events(table_, open_[k], open_[k + 1]);
      if (fit == EventFit::none) continue;
      std::vector<Roles>& shapes = fit == EventFit::closed ? found : open_networks;
      shapes.push_back(with(open_[k], Role::from));
      shapes.back()[open_[k + 1]] = Role::to;
    }
    return found.empty() ? open_networks : found;
  }

 private:
  bool is_labelled(std::size_t column) const { return table_.headers[column].role.has_value(); }

  // "Node 1" and "Node 2" claim the ids. One row alone shows no network.
  bool may_hold_events(std::size_t column) const {
    return table_.headers[column].role.value_or(Role::id) == Role::id &&
           (table_.size() > 1 || !table_.header_row);
  }

  // The ways in which the table may give its precedences.
  std::vector<Roles> shapes() {
    if (roles_.has_arrows()) return {roles_};
    if (roles_.has_links()) return {with_ids_for_links()};
    std::vector<Roles> found = needs_links_ ? shapes_shown() : std::vector<Roles>();
    if (found.empty()) found.push_back(without_links());
    return found;
  }

  Roles with(std::size_t column, Role role) const {
    Roles roles = roles_;
    roles[column] = role;
    return roles;
  }

  // The likeliest first: "ID", then "Activity", then "Name", then the unknown.
  Columns id_candidates() const {
    if (const auto id = roles_.column_of(Role::id)) return {*id};
    std::vector<std::pair<int, std::size_t>> ranked;
    for (const std::size_t column : open_) {
      const Header& header = table_.headers[column];
      if (!header.role && !holds_labels(table_, column)) continue;
      const int rank = header.role == Role::id ? 2 + header.strength : header.role ? 2 : 0;
      const bool beats_counter = header.role == Role::id &&
                                 header.strength != kOutlineNumberStrength &&
                                 holds_codes(table_, column) && !holds_numbers(table_, column);
      ranked.emplace_back(-rank - (beats_counter ? 3 : 0), column);
    }
    std::sort(ranked.begin(), ranked.end());
    Columns columns;
    for (std::size_t k = 0; k < std::min(ranked.size(), kMostIdColumns); ++k)
      columns.push_back(ranked[k].second);
    return columns;
  }

  // The ids are in the column that the lists refer to.
  Roles with_ids_for_links() const {
    const Columns candidates = id_candidates();
    if (candidates.empty()) return open_.empty() ? roles_ : with(open_.front(), Role::id);
    const std::size_t links =
        roles_.column_of(Role::after).value_or(roles_.column_of(Role::successors).value_or(0));
    std::size_t best = candidates.front();
    std::size_t most = 0;
    for (const std::size_t column : candidates) {
      if (candidates.size() == 1) break;
      LinkReader reader(column_cells(table_, column));
      const LinkFit fit = fit_as_links(table_, links, reader);
      // One slip in a list must not hand the ids to another column.
      if (fit.lists > 2 * most && (most == 0 || fit.faults == 0)) {
        best = column;
        most = fit.lists;
      }
      if (fit.faults == 0) break;
    }
    return with(settle_numberings(best, candidates, links), Role::id);
  }

  // Beside "No." and "Task ID", both of numbers, the lists may refer to either.
  std::size_t settle_numberings(std::size_t best, const Columns& candidates,
                                std::size_t links) const {
    const auto is_numbering = [&](std::size_t column) {
      const Header& header = table_.headers[column];
      return header.role == Role::id && header.strength != kOutlineNumberStrength &&
             holds_numbers(table_, column) && holds_labels(table_, column);
    };
    const auto fits = [&](std::size_t column) {
      LinkReader reader(column_cells(table_, column));
      const LinkFit fit = fit_as_links(table_, links, reader);
      return fit.faults == 0 && fit.lists > 0 && !fit.cyclic;
    };
    for (const std::size_t other : candidates) {
      if (other == best || !is_numbering(best) || !is_numbering(other) ||
          column_cells(table_, other) == column_cells(table_, best) || !fits(other))
        continue;
      if (!fits(best)) return other;
      doubt_columns(table_,
                    fmt::format("the lists could refer to {} or to {}", column_label(table_, best),
                                column_label(table_, other)),
                    {pinned(Role::id, best), pinned(Role::id, other)});
    }
    return best;
  }

  void add_link_shapes(std::size_t id, std::vector<Roles>& found) {
    if (std::all_of(open_.begin(), open_.end(),
                    [&](std::size_t column) { return column == id || is_labelled(column); }))
      return;
    LinkReader reader(column_cells(table_, id));
    std::optional<std::size_t> previous;
    for (const std::size_t column : open_) {
      if (column == id || is_labelled(column)) continue;
      const LinkFit fit = fit_as_links(table_, column, reader);
      // A slip among names is reported later, with its row. Among numbers it rules the column out.
      const bool readable =
          fit.faults == 0 || (fit.lists > fit.faults && !holds_numbers(table_, id));
      const bool sound = !fit.cyclic || !holds_numbers(table_, id);
      if (!readable || !sound || fit.lists == 0 || fit.empty == 0) continue;
      const bool unheaded =
          column >= table_.header_texts.size() || table_.header_texts[column].empty();
      // Under a header of its own, a column of plain numbers may be anything.
      if (!unheaded && fit.numbers == fit.lists + fit.empty) continue;
      if (previous && *previous + 1 == column && unheaded && !holds_numbers(table_, column)) {
        found.back()[column] = Role::after;
      } else {
        found.push_back(with(id, Role::id));
        found.back()[column] = Role::after;
        if (!fit.points_up) {
          found.push_back(with(id, Role::id));
          found.back()[column] = Role::successors;
        }
      }
      previous = column;
    }
  }

  // A column that is not understood may be what holds the precedences.
  Roles without_links() const {
    const Columns candidates = id_candidates();
    if (candidates.empty()) refuse_columns(table_, "no column holds the activities' ids");
    if (needs_links_ && holds_spoilt_arrows(table_, candidates.front())) {
      throw InputError(
          table_.cells.source, table_[0].line(),
          fmt::format(
              "no column holds predecessors, and {} may be an arrow that has lost its form; "
              "write arrows as 1-2, in a column formatted as text, or pass --columns {} "
              "if these are ids",
              in_quotes(table_[0][candidates.front()]), with(candidates.front(), Role::id).str()));
    }
    std::size_t spare_numbers = roles_.has(Role::duration) || roles_.has_estimates() ? 0 : 1;
    for (const std::size_t column : open_) {
      if (column == candidates.front() || is_labelled(column)) continue;
      if (spare_numbers > 0 && holds_numbers(table_, column)) {
        --spare_numbers;
      } else if (needs_links_ && !says_nothing(column)) {
        refuse_columns(table_,
                       fmt::format("the file shows no project network: no column holds "
                                   "predecessors or arrows, and it is not clear what {} holds",
                                   column_label(table_, column)));
      }
    }
    return with(candidates.front(), Role::id);
  }

  bool says_nothing(std::size_t column) const {
    const auto cells = column_cells(table_, column);
    return std::all_of(cells.begin(), cells.end(), means_nothing);
  }

  void add_durations(const Roles& shape, std::vector<Roles>& readings) const {
    const bool timed = shape.has_times();
    Columns numbers;
    for (const std::size_t column : open_) {
      if (!timed && !shape[column] && !is_labelled(column) &&
          !table_.headers[column].mentions(Idea::unrelated) && holds_numbers(table_, column))
        numbers.push_back(column);
    }
    if (!numbers.empty() && numbers.front() == 0 && counts_rows(table_, 0))
      numbers.erase(numbers.begin());
    if (timed || (numbers.empty() && (shape.has(Role::divisible) || !needs_durations_)))
      readings.push_back(shape);
    for (const std::size_t column : numbers) {
      readings.push_back(shape);
      readings.back()[column] = Role::duration;
    }
  }

  // Under a header that we do not know, numbers are durations if they have a unit of time; or else
  // if they go with a network, are not shares, and no dates stand beside them.
  void check_duration(const Roles& reading) const {
    const auto column = reading.column_of(Role::duration);
    if (!column || roles_[*column] || !table_.header_row) return;
    if (const auto amount = split_amount(table_[0][*column]); amount && !amount->unit.empty())
      return;
    bool dated = false;
    for (std::size_t other = 0; other < table_.width(); ++other)
      dated = dated || (table_.headers[other].mentions(Idea::end) && holds_dates(table_, other));
    const bool linked = reading.has_links() || reading.has_arrows() || !needs_links_;
    // Where the other headers are understood, so would one for durations be, and doubt comes
    // sooner.
    const bool is_shares =
        !reading.has_arrows() && holds_shares(table_, *column, roles_.has_links());
    if (linked && !dated && !is_shares) return;
    refuse_columns(
        table_,
        fmt::format("no header names the durations, and nothing shows that {} holds them",
                    column_label(table_, *column)),
        pinned(Role::duration, *column));
  }

  // Arrows need no ids, and nothing needs a name, so these do not affect the answer.
  void add_labels(Roles& roles) const {
    for (const std::size_t column : id_candidates()) {
      const std::optional<Role> claim = table_.headers[column].role;
      if (roles.has(Role::id) || roles[column] || (!claim && holds_numbers(table_, column)))
        continue;
      if (claim == Role::id || holds_codes(table_, column)) roles[column] = Role::id;
    }
    for (const std::optional<Role> claim :
         {std::optional(Role::name), std::optional(Role::id), std::optional<Role>()}) {
      for (const std::size_t column : open_) {
        if (roles.has(Role::name) || roles[column] || table_.headers[column].role != claim)
          continue;
        const bool wordy = !holds_codes(table_, column) && !holds_numbers(table_, column);
        if (claim == Role::name ||
            (wordy && (claim || (!table_.header_row && holds_labels(table_, column)))))
          roles[column] = Role::name;
      }
    }
  }

  const Outline& table_;
  const Roles& roles_;
  bool needs_links_;
  bool needs_durations_;
  Columns open_;  // Neither settled nor empty.
};

}  // namespace

void infer_roles(const Outline& table, Roles& roles, bool needs_links, bool needs_durations) {
  roles = Inference(table, roles, needs_links, needs_durations).best_reading();
}

bool shows_precedences(const Outline& table) {
  const Roles open(table.width());
  return table.size() > 1 && !Inference(table, open, true, true).shapes_shown().empty();
}

}  // namespace cpmtrace::tabular
