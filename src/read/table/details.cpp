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

// Nothing unless the cell holds only types, with any lags; else whether any is not plain.
std::optional<bool> names_other_links(std::string_view cell) {
  if (cell.size() > 400) return std::nullopt;
  const std::string plain = with_plain_types(cell);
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

bool is_foreign_type(std::string_view cell) {
  const auto terms = take_terms(cell);
  return terms && terms->is_foreign && terms->lag.empty();
}

bool is_no_flag(std::string_view cell) { return !yes_or_no(cell); }

class Details {
 public:
  Details(const Outline& table, const Roles& roles, Contents contents)
      : table_(table), contents_(contents) {
    std::size_t crash_times = 0;
    for (std::size_t column = 0; column < table.width(); ++column) {
      const Header& header = table.headers[column];
      const Role role = roles[column].value_or(header.role.value_or(Role::skip));
      if (is_link(role) && !lists_) lists_ = column;
      if (role == Role::crash_duration || role == Role::crash_by) ++crash_times;
      has_times_ = has_times_ || role == Role::duration || role == Role::likely;
      // FF and FS alone are the free float.
      heads_types_ = heads_types_ || leaves_start(bare_type(column).value_or(LinkType()));
    }
    has_crash_times_ = crash_times > 1;
  }

  // Nothing if the column is no detail.
  std::optional<Role> role_of(std::size_t column) const {
    const Header& header = table_.headers[column];
    const Role claim = header.role.value_or(Role::skip);
    if (!table_.header_row) return std::nullopt;
    if (heads_types_ && bare_type(column))
      return lists_ && !any_cell(table_, column, is_name) ? as_typed_lag(column) : Role::after;
    if (is_link(claim) && column != lists_ && holds_types(column)) return Role::link_type;
    if (claim == Role::lag || claim == Role::lead) return as_lag(column, claim);
    if (header.mentions(Idea::predecessor | Idea::successor) && !header.role) {
      // "Predecessors, with lags" is the list itself, unless there is another.
      if (!lists_) return as_list(column);
      if (header.mentions(Idea::lag)) return as_lag(column, Role::lag);
    }
    if (claim == Role::level) return claim;
    if (claim == Role::crash_by || claim == Role::crash_duration) return as_flag(column);
    if (const auto mark = as_mark(column)) return mark;
    return claim == Role::skip ? as_types(column) : std::nullopt;
  }

 private:
  static bool is_name(std::string_view cell) {
    return !means_nothing(cell) && cell.find_first_of("+-.0123456789") != 0;
  }

  // Of a header that is just "SS" or the like.
  std::optional<LinkType> bare_type(std::size_t column) const {
    std::string_view text =
        column < table_.header_texts.size() ? table_.header_texts[column].c_str() : "";
    const auto terms = take_terms(text);
    return terms && !terms->is_foreign && text.empty() ? terms->type : std::nullopt;
  }

  bool holds_types(std::size_t column) const {
    return any_cell(table_, column, [](std::string_view cell) { return !means_nothing(cell); }) &&
           !any_cell(table_, column, [](std::string_view cell) {
             return !means_nothing(cell) && !names_other_links(cell);
           });
  }

  // Such a value is about something else than a link.
  bool has_value_without_link(std::size_t column, bool (*is_value)(std::string_view)) const {
    for (std::size_t k = 0; k < table_.size(); ++k) {
      if (is_value(table_[k][column]) && (!lists_ || means_nothing(table_[k][*lists_])))
        return true;
    }
    return false;
  }

  [[noreturn]] void doubt(std::size_t column, Role role, std::string_view what) const {
    doubt_columns(
        table_, fmt::format("{} may hold the {} of the links", column_label(table_, column), what),
        {pinned(role, column), pinned(Role::skip, column)});
  }

  // With a number on every row, SS may be the scheduled start.
  Role as_typed_lag(std::size_t column) const {
    if (has_value_without_link(column, has_nonzero_digit)) return Role::skip;
    if (!any_cell(table_, column, means_nothing)) doubt(column, Role::lag, "lags");
    return Role::lag;
  }

  std::optional<Role> as_list(std::size_t column) const {
    const Header& header = table_.headers[column];
    if (header.mentions(Idea::other | Idea::duration | Idea::time)) return std::nullopt;
    if (holds_types(column)) return Role::link_type;
    return header.mentions(Idea::successor) ? Role::successors : Role::after;
  }

  std::optional<Role> as_lag(std::size_t column, Role role) const {
    const Header& header = table_.headers[column];
    if (holds_types(column)) return Role::link_type;
    if (header.doubt == Header::Doubt::may_be_lags)
      return role == Role::lead && !has_times_ ? Role::duration : Role::skip;
    if (role == Role::lag) return role;
    // "Project lead" holds people.
    return !holds_nonzero_digit(table_, column) || any_cell(table_, column, is_name) ||
                   has_value_without_link(column, has_nonzero_digit)
               ? Role::skip
               : role;
  }

  std::optional<Role> as_flag(std::size_t column) const {
    const bool binary = has_crash_times_ && table_.headers[column].mentions(Idea::reduction) &&
                        !table_.headers[column].mentions(Idea::unit | Idea::time | Idea::most) &&
                        !any_cell(table_, column, is_no_flag);
    return binary || holds_flags(table_, column) ? std::optional(Role::crashable) : std::nullopt;
  }

  std::optional<Role> as_mark(std::size_t column) const {
    const Header& header = table_.headers[column];
    const auto is_kind = [](std::string_view cell) { return kind_named(cell) != RowKind::work; };
    if (is_one_of(folded(table_.header_texts[column]), "active|aktiv|actif|activo|ativa|ativo") &&
        holds_flags(table_, column))
      return Role::active;
    if (header.role.value_or(Role::skip) != Role::skip) return std::nullopt;
    if (header.mentions(Idea::milestone) && !any_cell(table_, column, is_no_flag))
      return Role::milestone;
    if (header.mentions(Idea::summary) && holds_flags(table_, column)) return Role::summary;
    const bool names_summary =
        header.mentions(Idea::parent) ||
        (header.mentions(Idea::summary) && header.mentions(Idea::activity | Idea::id));
    if (names_summary && !header.role && (lists_ || contents_ == Contents::activities) &&
        (header.mentions(Idea::parent) || any_cell(table_, column, means_nothing)))
      return Role::parent;
    if (header.mentions(Idea::type | Idea::milestone) && !header.mentions(Idea::predecessor) &&
        any_cell(table_, column, is_kind))
      return Role::milestone;
    return std::nullopt;
  }

  std::optional<Role> as_types(std::size_t column) const {
    const Header& header = table_.headers[column];
    // Under "Owner", SS is someone's initials; unless others are called FS.
    const bool is_about_other = header.role && !header.mentions(Idea::type);
    const auto is_plain = [](std::string_view cell) {
      return !cell.empty() && names_other_links(cell) == false;
    };
    const auto is_other = [](std::string_view cell) {
      return mentions_other_link(cell) || names_other_links(cell) == true;
    };
    if (holds_types(column) && (!is_about_other || any_cell(table_, column, is_plain) ||
                                holds_nonzero_digit(table_, column))) {
      // Nor need IT or CC be a type in another language.
      if (header.mentions(Idea::type | Idea::relation | Idea::predecessor) ||
          !any_cell(table_, column, is_foreign_type))
        return Role::link_type;
      if (has_value_without_link(column, is_foreign_type)) return std::nullopt;
      doubt(column, Role::link_type, "types");
    }
    const bool may_be_list = !header.mentions(Idea::type) && !lists_;
    if (!header.mentions(Idea::type | Idea::relation) || may_be_list) return std::nullopt;
    // Reading the column will name the cell that is no type.
    const auto is_unknown = [](std::string_view cell) {
      return !means_nothing(cell) &&
             !is_one_of(words_of(cell),
                        "mandatory|discretionary|external|internal|hard|soft|strong|rubber|normal|"
                        "sequential|technical|logical|resource");
    };
    const bool is_of_links =
        header.mentions(Idea::type) &&
        (contents_ == Contents::links ||
         header.mentions(Idea::relation | Idea::predecessor | Idea::successor));
    return any_cell(table_, column, is_other) ||
                   (is_of_links && any_cell(table_, column, is_unknown))
               ? std::optional(Role::link_type)
               : std::nullopt;
  }

  const Outline& table_;
  Contents contents_;
  std::optional<std::size_t> lists_;  // The first column of predecessors or successors.
  bool has_times_ = false;
  bool has_crash_times_ = false;  // Beside the column in question.
  bool heads_types_ = false;      // Whether there is a column for each type of link.
};

}  // namespace

RowKind kind_named(std::string_view cell) {
  if (cell.size() < 3 || is_digit(cell.front())) return RowKind::work;
  const HeaderWords words(cell);
  if (words.has(Idea::milestone)) return RowKind::milestone;
  return words.has(Idea::summary) && (words.is_one_word() || words.has(Idea::activity))
             ? RowKind::summary
             : RowKind::work;
}

void award_details(const Outline& table, Roles& roles, Contents contents) {
  const bool was_linked = roles.has_links();
  const Details details(table, roles, contents);
  for (std::size_t column = 0; column < table.width(); ++column) {
    if (!roles[column]) roles[column] = details.role_of(column);
  }
  // A list that is found here must not shut out those that their headers name.
  for (std::size_t column = 0; column < table.width() && !was_linked; ++column) {
    const Role claim = table.headers[column].role.value_or(Role::skip);
    if (!roles[column] && is_link(claim) && roles.has(claim)) roles[column] = claim;
  }
}

}  // namespace cpmtrace::tabular
