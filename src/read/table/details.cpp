#include "read/table/details.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "read/cells/words.hpp"
#include "read/link_terms.hpp"
#include "read/table/amounts.hpp"
#include "read/table/columns.hpp"
#include "read/table/evidence.hpp"

namespace cpmtrace::tabular {
namespace {

template <typename Test>
bool any_cell(const Outline& table, std::size_t column, Test test) {
  for (std::size_t k = 0; k < table.size(); ++k) {
    if (test(table[k][column])) return true;
  }
  return false;
}

bool has_nonzero_digit(std::string_view cell) {
  return cell.find_first_of("123456789") != kNowhere;
}

// Nothing unless the cell holds only types, with any lags; else whether any is not plain.
std::optional<bool> names_other_links(std::string_view cell) {
  if (cell.size() > 400) return std::nullopt;
  const std::string plain = with_plain_terms(cell);
  bool other = false;
  for (std::string_view rest = plain; !rest.empty();) {
    const auto terms = take_terms(rest);
    if (!terms || !terms->type) return std::nullopt;
    other = other || terms->type != LinkType::finish_start || has_nonzero_digit(terms->lag);
    rest.remove_prefix(std::min(rest.find_first_not_of(" ,;/&"), rest.size()));
  }
  return other;
}

bool mentions_other_link(std::string_view cell) {
  const std::string words = words_of(cell.substr(0, 400));
  for (std::string_view rest = words; !rest.empty();) {
    if (is_one_of(take_until(rest, " "), "ss|ff|sf")) return true;
  }
  return false;
}

class Details {
 public:
  Details(const Outline& table, const Roles& roles) : table_(table) {
    for (std::size_t column = 0; column < table.width() && !lists_; ++column) {
      if (is_link(roles[column].value_or(table.headers[column].role.value_or(Role::skip))))
        lists_ = column;
    }
    has_crash_times_ =
        std::count_if(table.headers.begin(), table.headers.end(), [](const Header& h) {
          return h.role == Role::crash_duration || h.role == Role::crash_by;
        }) > 1;
  }

  // Nothing if the column is no detail.
  std::optional<Role> role_of(std::size_t column) const {
    const Header& header = table_.headers[column];
    const Role claim = header.role.value_or(Role::skip);
    const bool of_links = header.mentions(Idea::predecessor | Idea::successor);
    // "Predecessors, with lags" is the list itself, unless there is another.
    if (of_links && !header.role && !lists_) return as_list(column);
    if (claim == Role::lag || claim == Role::lead) return as_lag(column, claim);
    if (of_links && !header.role && header.mentions(Idea::lag)) return as_lag(column, Role::lag);
    if (claim == Role::level) return claim;
    if (claim == Role::crash_by || claim == Role::crash_duration) return as_flag(column);
    if (claim != Role::skip || !table_.header_row) return std::nullopt;
    if (header.mentions(Idea::parent) && !header.role && lists_) return Role::parent;
    if (const auto mark = as_mark(column)) return mark;
    return header.role && !header.mentions(Idea::type) ? std::nullopt : as_types(column);
  }

 private:
  std::optional<Role> as_list(std::size_t column) const {
    const Header& header = table_.headers[column];
    if (header.mentions(Idea::other | Idea::duration | Idea::time)) return std::nullopt;
    if (!any_cell(table_, column, [](std::string_view cell) {
          return !means_nothing(cell) && !names_other_links(cell);
        }))
      return Role::link_type;
    return header.mentions(Idea::successor) ? Role::successors : Role::after;
  }

  std::optional<Role> as_lag(std::size_t column, Role role) const {
    const Header& header = table_.headers[column];
    if (as_types(column) == Role::link_type) return Role::link_type;
    if (!any_cell(table_, column, has_nonzero_digit) && !header.mentions(Idea::lag))
      return Role::skip;
    // "Project lead" holds people.
    const auto is_name = [](std::string_view cell) {
      return !means_nothing(cell) && cell.find_first_of("+-.0123456789") != 0;
    };
    if (role == Role::lead && any_cell(table_, column, is_name)) return Role::skip;
    if (header.doubt != Header::Doubt::may_be_lags) return role;
    for (std::size_t k = 0; role == Role::lead && k < table_.size(); ++k) {
      if (has_nonzero_digit(table_[k][column]) && (!lists_ || means_nothing(table_[k][*lists_])))
        return Role::skip;
    }
    doubt_columns(table_,
                  fmt::format("{} may hold the {}s of the links", column_label(table_, column),
                              name_of(role)),
                  {pinned(role, column), pinned(Role::skip, column)});
  }

  std::optional<Role> as_flag(std::size_t column) const {
    const auto is_other = [](std::string_view cell) { return !yes_or_no(cell); };
    const bool binary = has_crash_times_ && table_.headers[column].mentions(Idea::reduction) &&
                        !table_.headers[column].mentions(Idea::unit | Idea::time | Idea::most) &&
                        !any_cell(table_, column, is_other);
    return binary || holds_flags(table_, column) ? std::optional(Role::crashable) : std::nullopt;
  }

  std::optional<Role> as_mark(std::size_t column) const {
    const Header& header = table_.headers[column];
    const auto is_other = [](std::string_view cell) { return !yes_or_no(cell); };
    const auto is_kind = [](std::string_view cell) { return kind_named(cell) != RowKind::work; };
    if (header.mentions(Idea::milestone) && !any_cell(table_, column, is_other))
      return Role::milestone;
    if (header.mentions(Idea::summary) && holds_flags(table_, column)) return Role::summary;
    if (header.mentions(Idea::type | Idea::milestone) && !header.mentions(Idea::predecessor) &&
        any_cell(table_, column, is_kind))
      return Role::milestone;
    return std::nullopt;
  }

  // Among other texts, "AA" or "SS" may be a grade or someone's initials.
  std::optional<Role> as_types(std::size_t column) const {
    const Header& header = table_.headers[column];
    const bool only_types = !any_cell(table_, column, [](std::string_view cell) {
      return !means_nothing(cell) && !names_other_links(cell);
    });
    const auto is_typed = [](std::string_view cell) {
      return !cell.empty() && names_other_links(cell);
    };
    const auto is_other = [](std::string_view cell) { return names_other_links(cell) == true; };
    if (only_types)
      return any_cell(table_, column, is_typed) ? std::optional(Role::link_type) : std::nullopt;
    if (!header.mentions(Idea::type | Idea::relation)) return std::nullopt;
    // Reading it will name the cell that is no type.
    const bool coded = header.mentions(Idea::type) &&
                       header.mentions(Idea::relation | Idea::predecessor | Idea::successor) &&
                       any_cell(table_, column, has_nonzero_digit);
    const bool may_be_list = !header.mentions(Idea::type) && !lists_;
    if (may_be_list || (!coded && !any_cell(table_, column, mentions_other_link) &&
                        !any_cell(table_, column, is_other)))
      return std::nullopt;
    return Role::link_type;
  }

  const Outline& table_;
  std::optional<std::size_t> lists_;  // The first column of predecessors or successors.
  bool has_crash_times_ = false;      // Beside the column in question.
};

}  // namespace

RowKind kind_named(std::string_view cell) {
  if (cell.size() < 3 || is_digit(cell.front())) return RowKind::work;
  const HeaderWords words(cell);
  if (words.has(Idea::milestone)) return RowKind::milestone;
  return words.has(Idea::summary) ? RowKind::summary : RowKind::work;
}

void award_details(const Outline& table, Roles& roles) {
  const Details details(table, roles);
  for (std::size_t column = 0; column < table.width(); ++column) {
    if (!roles[column]) roles[column] = details.role_of(column);
  }
}

}  // namespace cpmtrace::tabular
