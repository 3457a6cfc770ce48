#include "read/table/parts.hpp"

#include <algorithm>
#include <numeric>

#include "base/name_index.hpp"
#include "cpmtrace/error.hpp"

namespace cpmtrace::tabular {
namespace {

// Which gaps between rows are crossed by a link or a shared event.
class Joins {
 public:
  explicit Joins(const std::vector<Activity>& activities)
      : names_(2 * activities.size()), reach_(activities.size()) {
    for (std::size_t row = 0; row < activities.size(); ++row) {
      const Activity& activity = activities[row];
      if (activity.from.empty()) {
        first_row(activity.id, row);
      } else {
        join(first_row(activity.from, row), row);
        join(first_row(activity.to, row), row);
      }
    }
    for (std::size_t row = 0; row < activities.size(); ++row) {
      for (const std::string& id : activities[row].after) {
        if (const auto slot = names_.find(id)) join(first_rows_[*slot], row);
      }
    }
    std::partial_sum(reach_.begin(), reach_.end(), reach_.begin(),
                     [](std::size_t a, std::size_t b) { return std::max(a, b); });
  }

  // Whether the rows from this one on and those above it each have joins, but share none.
  bool splits_at(std::size_t row) const {
    return reach_[row - 1] > 0 && reach_[row - 1] < row && reach_.back() > row;
  }

 private:
  std::size_t first_row(std::string_view name, std::size_t row) {
    const auto [slot, is_new] = names_.insert(name);
    if (is_new) first_rows_.push_back(row);
    return first_rows_[slot];
  }

  void join(std::size_t one, std::size_t other) {
    if (one == other) return;
    std::size_t& reach = reach_[std::min(one, other)];
    reach = std::max({reach, one, other});
  }

  NameIndex names_;
  std::vector<std::size_t> first_rows_;
  std::vector<std::size_t> reach_;  // The last row joined to this row or to one above it.
};

// Two arrow diagrams share the names of their events, so the sign is a fresh start from the first.
bool starts_again(const std::vector<Activity>& activities, std::size_t row) {
  const Activity& first = activities.front();
  return !first.from.empty() && activities[row].from == first.from &&
         activities[row].to == first.to && activities[row - 1].from != first.from;
}

}  // namespace

void refuse_separate_problems(const Outline& table, const Problem& problem) {
  if (table.repeated_headers.empty()) return;
  const Joins joins(problem.activities);
  for (const auto& [line, row] : table.repeated_headers) {
    if (row >= problem.activities.size()) return;
    if (!joins.splits_at(row) && !starts_again(problem.activities, row)) continue;
    throw InputError(table.cells.source, line,
                     "the headers repeat here, and the rows below look like a second problem; keep "
                     "one problem in a file, or remove this row if they are one");
  }
}

}  // namespace cpmtrace::tabular
