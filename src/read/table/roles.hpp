// What a column can hold, and the syntax of --columns.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace cpmtrace::tabular {

enum class Role {
  skip,
  id,
  name,
  after,
  successors,
  from,
  to,
  arrow,
  link_type,
  lag,
  lead,
  level,
  outline,
  parent,
  milestone,
  summary,
  active,
  crashable,
  divisible,
  variance,
  deviation,
  not_before,
  demand,
  duration,
  optimistic,
  likely,
  pessimistic,
  crash_duration,
  crash_by,
  cost,
  crash_cost,
  slope
};

std::string_view name_of(Role role);

inline bool is_link(Role role) { return role == Role::after || role == Role::successors; }
// It says more about the links or the row, and no table is known by it.
inline bool is_detail(Role role) { return role >= Role::link_type && role <= Role::crashable; }
// A further column of numbers needs a role in this range, a header rule, and a member of Figures.
inline bool is_number(Role role) { return role >= Role::not_before; }
inline bool is_money(Role role) { return role >= Role::cost; }

// A role for each column; nothing where it is still open.
class Roles : public std::vector<std::optional<Role>> {
 public:
  using vector::vector;

  // The first column with this role.
  std::optional<std::size_t> column_of(Role role) const;
  std::vector<std::size_t> columns_of(Role role) const;
  bool has(Role role) const { return column_of(role).has_value(); }
  bool has_links() const { return has(Role::after) || has(Role::successors); }
  bool has_arrows() const { return has(Role::arrow) || has(Role::from) || has(Role::to); }
  bool has_times() const {
    return has(Role::duration) || has(Role::optimistic) || has(Role::likely) ||
           has(Role::pessimistic);
  }
  bool has_estimates() const {
    return has(Role::optimistic) && has(Role::likely) && has(Role::pessimistic);
  }
  // Gives the open columns the role `skip`.
  void close();
  // As --columns takes it: "id,skip,duration,after".
  std::string str() const;
};

// How many columns a table must have for `list`, as far as its positions show.
std::size_t columns_reached(std::string_view list);

// Reads "id,skip,duration", which settles every column, or "duration=Days,after=4", which settles
// those named by header or position. The result has at least `width` columns.
Roles parse_roles(std::string_view list, const std::vector<std::string>& headers,
                  std::size_t width);

}  // namespace cpmtrace::tabular
