#include "read/table/parts.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include "base/name_index.hpp"

namespace cpmtrace::tabular {
namespace {

// Which gaps between rows are crossed by a link or a shared event.
class Joins {
 public:
  explicit Joins(const Plan& plan)
      : names_(2 * plan.problem.activities.size()), reach_(plan.problem.activities.size()) {
    for (std::size_t row = 0; row < reach_.size(); ++row) {
      const Activity& activity = plan.problem.activities[row];
      if (activity.from.empty()) continue;
      join(first_row(activity.from, row), row);
      join(first_row(activity.to, row), row);
    }
    for (const Plan::Link& link : plan.links) join(link.earlier, link.later);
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

// Two arrow diagrams share the names of their events, so the sign is an arrow that comes again.
// Gives for each row whether some arrow stands both above it and from it on, and not just in one
// run.
std::vector<bool> starts_again(const std::vector<Activity>& activities) {
  std::map<std::pair<std::string_view, std::string_view>, std::size_t> last_rows;
  std::vector<int> spans(activities.size() + 1);
  for (std::size_t row = 0; row < activities.size() && !activities[row].from.empty(); ++row) {
    const auto [last, is_new] =
        last_rows.try_emplace({activities[row].from, activities[row].to}, row);
    if (!is_new && activities[row - 1].from != activities[row].from) {
      ++spans[last->second + 1];
      --spans[row + 1];
    }
    last->second = row;
  }
  std::partial_sum(spans.begin(), spans.end(), spans.begin());
  return {spans.begin(), spans.end()};
}

}  // namespace

std::optional<Outline::RepeatedHeader> start_of_second_problem(const Outline& table,
                                                               const Plan& plan) {
  if (table.repeated_headers.empty()) return std::nullopt;
  const Joins joins(plan);
  const std::vector<bool> again = starts_again(plan.problem.activities);
  for (const Outline::RepeatedHeader& header : table.repeated_headers) {
    const std::size_t row = header.next_activity;
    if (row >= plan.problem.activities.size()) break;
    if (joins.splits_at(row) || again[row]) return header;
  }
  return std::nullopt;
}

}  // namespace cpmtrace::tabular
