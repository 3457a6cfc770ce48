#include "read/table/activity_rows.hpp"

#include <algorithm>
#include <array>

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "read/cells/words.hpp"
#include "read/problem_rules.hpp"
#include "read/table/evidence.hpp"
#include "read/table/number_reader.hpp"
#include "read/table/overflow.hpp"

namespace cpmtrace::tabular {
namespace {

constexpr std::size_t kRoleCount = static_cast<std::size_t>(Role::slope) + 1;

// Data tools print the ids 1, 2 as 1.0, 2.0; but 1.0 beside 1.1 is an outline number.
bool has_ids_with_point_zero(const Outline& table, const Roles& roles) {
  const auto id = roles.column_of(Role::id);
  for (std::size_t k = 0; id && k < table.size(); ++k) {
    if (without_point_zero(table[k][*id]) == table[k][*id]) return false;
  }
  return true;
}

std::optional<LinkReader> link_reader(const Outline& table, const Roles& roles) {
  const auto id = roles.column_of(Role::id);
  if (!id || !roles.has_links()) return std::nullopt;
  const auto name = roles.column_of(Role::name);
  std::vector<std::string_view> ids = column_cells(table, *id);
  if (has_ids_with_point_zero(table, roles))
    std::transform(ids.begin(), ids.end(), ids.begin(), without_point_zero);
  return LinkReader(std::move(ids),
                    name ? column_cells(table, *name) : std::vector<std::string_view>());
}

bool is_dummy(std::string_view id) {
  return id == "-" || (id.size() >= 3 && !is_digit(id.back()) &&
                       is_one_of(folded(id), "-|--|dummy|scheinvorgang|fictive|ficticia|fittizia"));
}

// Books leave a dummy's duration out, and give a dash for a milestone's. "Finish" with an empty
// cell may be real work.
bool takes_no_time(std::string_view id, std::string_view duration) {
  if (id != "-" && is_dummy(id)) return true;
  return folded(duration) == "-" && is_one_of(folded(id), "start|end|finish");
}

// Counting commas refuses too many links long before reading them would.
void check_listed_links(const Outline& table, const std::vector<std::size_t>& columns) {
  std::size_t count = 0;
  for (std::size_t k = 0; k < table.size(); ++k) {
    for (const std::size_t column : columns) {
      const std::string_view list = table[k][column];
      count += static_cast<std::size_t>(std::count(list.begin(), list.end(), ','));
    }
    check_link_count(count, table.cells.source, table[k].line());
  }
}

// What books and spreadsheets put for the crash data of an activity that cannot be shortened.
bool means_fixed(std::string_view text) {
  return !text.empty() && !is_digit(text.front()) &&
         is_one_of(words_of(text),
                   "∞|inf|infinity|div 0|cannot be crashed|cannot crash|can t be crashed|"
                   "not possible|impossible|not crashable|no crash");
}

class RowReader {
 public:
  RowReader(const Outline& table, const Roles& roles, std::vector<std::string>& notices)
      : table_(table),
        roles_(roles),
        notices_(notices),
        source_(table.cells.source),
        numbers_(table.cells),
        links_(link_reader(table, roles)),
        overflow_(table, roles, links_ ? &*links_ : nullptr) {
    for (std::size_t k = 0; k < kRoleCount; ++k) {
      const auto role = static_cast<Role>(k);
      columns_[k] = roles.column_of(role);
      quantities_[k] = {name_of(role), is_money(role)};
    }
    for (std::size_t column = 0; column < roles.size(); ++column) {
      if (is_link(roles[column].value_or(Role::skip))) link_columns_.push_back(column);
    }
  }

  Problem read() {
    problem_.source = source_;
    check_listed_links(table_, link_columns_);
    observe_numbers();
    problem_.activities.resize(table_.size() - (ends_in_bare_sum() ? 1 : 0));
    for (std::size_t k = 0; k < problem_.activities.size(); ++k) read_activity(k);
    refuse_unclear_nones();
    read_settings();
    if (problem_.unit.empty()) problem_.unit = numbers_.unit();
    if (!arrow_form_ && link_count_ == 0 && table_.size() > 1)
      notices_.emplace_back("no activity has a predecessor, so all start together");
    if (estimated_)
      notices_.emplace_back("durations are (optimistic + 4 x likely + pessimistic)/6");
    if (!numbers_.assumption().empty()) notices_.push_back(numbers_.assumption());
    if (!overflow_.assumption().empty()) notices_.push_back(overflow_.assumption());
    if (const std::size_t line = overflow_.first_line_left_out())
      notices_.push_back(fmt::format("ignored cells under no header, first on line {}", line));
    return std::move(problem_);
  }

 private:
  struct Cell {
    std::string_view text;
    CellType type = CellType::text;
  };

  Cell cell(const Row& row, Role role) const {
    const auto& column = columns_[static_cast<std::size_t>(role)];
    if (!column) return {};
    return {row[spill_.place_of(*column)], row.type(spill_.place_of(*column))};
  }

  std::string_view label(const Row& row, Role role) const {
    const Cell found = cell(row, role);
    refuse_date(found.type, name_of(role), source_, row.line());
    return found.text;
  }

  std::optional<Number> number(const Row& row, Role role) {
    const Cell found = cell(row, role);
    if (found.text.empty()) return std::nullopt;
    if (role >= Role::crash_duration && role != Role::cost && means_fixed(found.text))
      return std::nullopt;
    return numbers_.read(found.text, found.type, quantities_[static_cast<std::size_t>(role)],
                         row.line());
  }

  [[noreturn]] void refuse(const Activity& activity, const std::string& fault) const {
    throw InputError(source_, activity.line, activity_label(activity) + " " + fault);
  }

  void observe_numbers() {
    for (std::size_t column = 0; column < table_.width(); ++column) {
      const Role role = roles_[column].value_or(Role::skip);
      if (role == Role::skip && column > 0 && is_number(roles_[column - 1].value_or(Role::skip)))
        observe_units(column);
      if (!is_number(role)) continue;
      if (table_.header_row && (!is_money(role) || role == Role::slope))
        numbers_.use_unit(table_.headers[column].unit, table_.header_row->line());
      for (std::size_t k = 0; k < table_.size(); ++k)
        numbers_.observe(table_[k][column], table_[k].type(column),
                         quantities_[static_cast<std::size_t>(role)]);
    }
  }

  // A column that holds the unit of the number to its left.
  void observe_units(std::size_t column) {
    const auto unit = [&](std::size_t k) { return time_unit(folded(table_[k][column])); };
    bool worded = false;
    for (std::size_t k = 0; k < table_.size(); ++k) {
      if (unit(k).empty() && !table_[k][column].empty()) return;
      worded = worded || table_[k][column].size() > 1;
    }
    // Single letters may be anything, unless the header says what they are.
    if (!worded && table_.headers[column].role != Role::duration) return;
    for (std::size_t k = 0; k < table_.size(); ++k) numbers_.use_unit(unit(k), table_[k].line());
  }

  // A total without the word: nothing but numbers, of which the duration is the sum of those above.
  bool ends_in_bare_sum() {
    const Row last = table_[table_.size() - 1];
    for (std::size_t column = 0; column < roles_.size(); ++column) {
      const Role role = roles_[column].value_or(Role::skip);
      if (!last[column].empty() && !is_number(role) && role != Role::skip) return false;
    }
    const auto value = [&](const Row& row, Role role) { return number(row, role).value_or(0); };
    const Role role = value(last, Role::duration) != 0 ? Role::duration : Role::cost;
    Number sum;
    for (std::size_t k = 0; k + 1 < table_.size(); ++k) sum += value(table_[k], role);
    if (sum == 0 || sum != value(last, role)) return false;
    notices_.push_back(fmt::format("ignored the total on line {}", last.line()));
    return true;
  }

  void read_activity(std::size_t index) {
    const Row row = table_[index];
    spill_ = overflow_.read(row);
    Activity& activity = problem_.activities[index];
    activity.line = row.line();
    activity.id =
        ids_with_point_zero_ ? without_point_zero(label(row, Role::id)) : label(row, Role::id);
    activity.name = cell(row, Role::name).text;
    if (arrow_form_) {
      read_events(row, activity);
    } else if (activity.id.empty()) {
      refuse(activity, "has no id; give it one, or remove the row");
    }
    if (links_) read_links(row, index, *links_);
    const std::string_view mark = cell(row, Role::divisible).text;
    const auto divisible = yes_or_no(mark);
    if (!divisible)
      refuse(activity, fmt::format("has {} under 'divisible'; write yes, or leave it empty",
                                   in_quotes(mark)));
    activity.divisible = *divisible;
    apply_figures(activity, figures(row, activity), source_);
  }

  void read_events(const Row& row, Activity& activity) const {
    std::pair ends(label(row, Role::from), label(row, Role::to));
    if (const std::string_view arrow = label(row, Role::arrow); !arrow.empty()) {
      const auto split = split_arrow(arrow);
      if (!split)
        throw InputError(
            source_, row.line(),
            fmt::format("{} is not an arrow; write its two events as 1-2", in_quotes(arrow)));
      ends = *split;
    }
    if (ends.first.empty() || ends.second.empty() || ends.first == "-" || ends.second == "-")
      refuse(activity, "lacks an event; give both ends of its arrow");
    activity.from = without_point_zero(ends.first);
    activity.to = without_point_zero(ends.second);
    // Every dummy has the same label, which cannot be an id.
    if (is_dummy(activity.id)) activity.id.clear();
  }

  void read_links(const Row& row, std::size_t index, LinkReader& links) {
    auto& activities = problem_.activities;
    for (const std::size_t column : link_columns_) {
      const LinkDirection direction =
          roles_[column] == Role::after ? LinkDirection::predecessors : LinkDirection::successors;
      found_.clear();
      for (std::size_t place = column; place <= column + (column == spill_.list ? spill_.count : 0);
           ++place) {
        refuse_date(row.type(place), name_of(roles_[column].value_or(Role::after)), source_,
                    row.line());
        if (const auto fault = links.read(row[place], direction, found_))
          refuse(activities[index], links.explain(*fault, direction));
      }
      link_count_ += found_.size();
      check_link_count(link_count_, source_, row.line());
      if (found_.empty() && row[column].size() > 1 && !links.spelled_by(row[column]).empty())
        spelled_nones_.emplace_back(index, row[column]);
      if (direction == LinkDirection::predecessors)
        activities[index].after.reserve(activities[index].after.size() + found_.size());
      for (const std::size_t other : found_) {
        const auto [earlier, later] = direction == LinkDirection::predecessors
                                          ? std::pair(other, index)
                                          : std::pair(index, other);
        activities[later].after.emplace_back(links.id(earlier));
      }
    }
  }

  // Where "BC" is a list, "NA" may be one too, unless it would have an activity wait for itself.
  void refuse_unclear_nones() {
    if (!links_ || !links_->saw_letters_run_together()) return;
    for (const auto& [index, word] : spelled_nones_) {
      const auto letters = links_->spelled_by(word);
      const bool points_up = std::all_of(letters.begin(), letters.end(),
                                         [row = index](std::size_t other) { return other < row; });
      if (points_up)
        refuse(problem_.activities[index],
               fmt::format("has {}, which could mean none or a list of ids; write a dash, or the "
                           "ids with commas between",
                           in_quotes(word)));
    }
  }

  Figures figures(const Row& row, Activity& activity) {
    Figures found{.crash_duration = number(row, Role::crash_duration),
                  .cost = number(row, Role::cost),
                  .crash_cost = number(row, Role::crash_cost),
                  .slope = number(row, Role::slope)};
    if (lower_case(cell(row, Role::duration).text) == "divisible") {
      activity.divisible = true;
    } else {
      found.duration = number(row, Role::duration);
    }
    if (!found.duration) found.duration = estimate(row, activity);
    if (!found.duration && !activity.divisible &&
        takes_no_time(cell(row, Role::id).text, cell(row, Role::duration).text))
      found.duration = 0;
    if (const auto saving = number(row, Role::crash_by); saving && found.duration) {
      if (saving->sign() < 0 || *saving > *found.duration)
        refuse(activity,
               fmt::format("cannot be shortened by {}; give a saving from 0 to its duration",
                           *saving));
      found.crash_duration = *found.duration - *saving;
    }
    return found;
  }

  std::optional<Number> estimate(const Row& row, const Activity& activity) {
    const auto least = number(row, Role::optimistic);
    const auto likely = number(row, Role::likely);
    const auto most = number(row, Role::pessimistic);
    if (!least && !likely && !most) return std::nullopt;
    if (!least || !likely || !most)
      refuse(activity, "lacks one of its three estimates; give all, or a duration");
    if (least->sign() < 0 || *least > *likely || *likely > *most) {
      refuse(activity, fmt::format("has the estimates {}, {} and {}; they must rise from 0 or "
                                   "more, as optimistic, likely, pessimistic",
                                   *least, *likely, *most));
    }
    estimated_ = true;
    return (*least + 4 * *likely + *most) / 6;
  }

  void read_settings() {
    std::vector<std::string> read;
    for (const SettingRow& row : table_.settings) {
      if (row.setting == nullptr) {
        (row.key == "title" ? problem_.title : problem_.unit) = row.value;
        continue;
      }
      if (problem_.*row.setting->member)
        throw InputError(source_, row.line, fmt::format("'{}' is repeated; keep one", row.key));
      Quantity quantity{row.key, !is_one_of(row.key, "work|deadline|due")};
      numbers_.observe(row.value, row.type, quantity);
      numbers_.use_unit(row.unit, row.line);
      const Number value = numbers_.read(row.value, row.type, quantity, row.line).value_or(0);
      apply_setting(problem_, *row.setting, value, row.line);
      read.push_back(fmt::format("{} = {} (line {})", row.key, value, row.line));
    }
    if (!read.empty()) notices_.push_back("settings read: " + join(read, ", "));
  }

  const Outline& table_;
  const Roles& roles_;
  std::vector<std::string>& notices_;
  const std::string& source_;
  const bool arrow_form_ = roles_.has_arrows();
  const bool ids_with_point_zero_ = has_ids_with_point_zero(table_, roles_);
  NumberReader numbers_;
  std::optional<LinkReader> links_;
  OverflowReader overflow_;
  std::array<std::optional<std::size_t>, kRoleCount> columns_;
  std::array<Quantity, kRoleCount> quantities_;
  std::vector<std::size_t> link_columns_;
  Problem problem_;
  Spill spill_;  // Of the row in hand.
  std::vector<std::size_t> found_;
  std::vector<std::pair<std::size_t, std::string_view>> spelled_nones_;
  std::size_t link_count_ = 0;
  bool estimated_ = false;
};

}  // namespace

Problem read_rows(const Outline& table, const Roles& roles, std::vector<std::string>& notices) {
  return RowReader(table, roles, notices).read();
}

}  // namespace cpmtrace::tabular
