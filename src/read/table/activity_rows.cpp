#include "read/table/activity_rows.hpp"

#include <algorithm>
#include <array>
#include <set>

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "model/estimates.hpp"
#include "read/cells/words.hpp"
#include "read/problem_rules.hpp"
#include "read/table/amounts.hpp"
#include "read/table/demands.hpp"
#include "read/table/details.hpp"
#include "read/table/evidence.hpp"
#include "read/table/link_columns.hpp"
#include "read/table/number_reader.hpp"
#include "read/table/spread_columns.hpp"
#include "read/table/summary_rows.hpp"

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

// With one row a link, an activity's later rows repeat its other cells or leave them empty. Takes
// those rows out of the table, and gives each with the position of its activity.
std::vector<std::pair<Row, std::size_t>> take_link_rows(Outline& table, const Roles& roles,
                                                        LinkReader& reader) {
  const std::size_t id = roles.column_of(Role::id).value_or(0);
  const std::size_t list =
      roles.column_of(Role::after).value_or(roles.column_of(Role::successors).value_or(0));
  const auto count_links = [&](const Row& row) {
    std::vector<Mention> found;
    return reader.read(row[list], LinkDirection::predecessors, found) ? 1 : found.size();
  };
  std::vector<std::pair<Row, std::size_t>> taken;
  std::vector<std::size_t> places(table.size());
  std::vector<bool> is_taken(table.size());
  for (std::size_t k = 0, first = 0; k < table.size(); ++k) {
    const Row row = table[k];
    const std::size_t links = count_links(row);
    if (links > 1) return {};
    if (!row[id].empty()) first = reader.find(without_point_zero(row[id])).value_or(k);
    places[k] = k - taken.size();
    if (first >= k) continue;
    bool adds = links == 1 && (!row[id].empty() || count_links(table[first]) == 1);
    bool differs = false;
    for (std::size_t column = 0; column < roles.size(); ++column) {
      const Role role = roles[column].value_or(Role::skip);
      if (role == Role::skip || row[column].empty() || row[column] == table[first][column])
        continue;
      differs = true;
      adds = adds && (is_link(role) || is_detail(role));
    }
    is_taken[k] = adds && differs;
    if (is_taken[k]) taken.emplace_back(row, places[first]);
  }
  table.take_out(is_taken);
  return taken;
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

// What books and spreadsheets put for the crash data of an activity that cannot be shortened.
bool means_fixed(std::string_view text) {
  return !text.empty() && !is_digit(text.front()) &&
         is_one_of(words_of(text),
                   "∞|inf|infinity|div 0|cannot be crashed|cannot crash|can t be crashed|"
                   "not possible|impossible|not crashable|no crash");
}

// Reads in three passes. The ids and links show which rows are summaries; the numbers of the other
// rows show how the table writes numbers; and only then can those be read.
class RowReader {
 public:
  RowReader(Outline& table, const Roles& roles, const ReadOptions& options,
            std::vector<std::string>& notices)
      : table_(table),
        roles_(roles),
        options_(options),
        notices_(notices),
        source_(table.cells.source),
        numbers_(table.cells, options),
        ids_(link_reader(table, roles)) {
    for (std::size_t k = 0; k < kRoleCount; ++k) {
      const auto role = static_cast<Role>(k);
      if (role != Role::demand) columns_[k] = roles.column_of(role);
      quantities_[k] = {name_of(role), is_money(role), role == Role::slope};
    }
    if (roles.has_links() && ids_.lacks_ids() && table.repeated_headers.empty()) {
      link_rows_ = take_link_rows(table, roles, ids_);
      if (!link_rows_.empty()) ids_ = link_reader(table, roles);
    }
  }

  Plan read(const Outline* link_table) {
    problem_.source = source_;
    LinkColumns links(table_, roles_, ids_, plan_, options_);
    read_labels_and_links(links);
    const std::optional<Roles> other_roles =
        link_table != nullptr ? roles_of_link_table(*link_table) : std::nullopt;
    std::optional<LinkColumns> other_links;
    if (other_roles) {
      read_link_table(*link_table, *other_roles,
                      other_links.emplace(*link_table, *other_roles, ids_, plan_, options_));
    }
    if (!arrow_form_) find_summaries(table_, roles_, ids_, options_, plan_);
    if (roles_.has(Role::active)) leave_out_inactive();
    is_summary_.resize(problem_.activities.size());
    for (const auto* rows : {&plan_.parents, &plan_.headings}) {
      for (const std::size_t row : *rows) {
        if (row != kNowhere) is_summary_[row] = true;
      }
    }

    observe_numbers();
    links.observe_lags(numbers_);
    if (other_links) other_links->observe_lags(numbers_);
    for (std::size_t k = 0; k < problem_.activities.size(); ++k) read_figures(k);
    read_demands();
    links.read_lags(numbers_, usual_unit_);
    if (other_links) other_links->read_lags(numbers_, usual_unit_);
    read_settings();
    read_spreads();

    const TimeUnits& units = numbers_.units();
    if (problem_.unit.empty() || units.are_mixed()) problem_.unit = units.smallest();
    if (units.are_mixed()) notices_.push_back(units.notice());
    if (!arrow_form_ && plan_.links.empty() && table_.size() > 1)
      notices_.emplace_back("no activity has a predecessor, so all start together");
    if (estimated_)
      notices_.emplace_back("durations are (optimistic + 4 x likely + pessimistic)/6");
    if (!numbers_.assumption().empty()) notices_.push_back(numbers_.assumption());
    return std::move(plan_);
  }

 private:
  struct Cell {
    std::string_view text;
    CellType type = CellType::text;
  };

  Cell cell(const Row& row, Role role) const {
    const auto& column = columns_[static_cast<std::size_t>(role)];
    return column ? Cell{row[*column], row.type(*column)} : Cell();
  }

  std::string_view label(const Row& row, Role role) const {
    const Cell found = cell(row, role);
    refuse_date(found.type, name_of(role), source_, row.line());
    if (found.text.starts_with('=') && table_.cells.separator == 0) {
      throw InputError(source_, row.line(),
                       fmt::format("'{}' is the formula {}; {}", name_of(role),
                                   in_quotes(found.text), kMendFormulas));
    }
    return found.text;
  }

  std::optional<Number> number(const Row& row, Role role) {
    const auto index = static_cast<std::size_t>(role);
    if (!columns_[index]) return std::nullopt;
    const Cell found = cell(row, role);
    if (found.text.empty()) return std::nullopt;
    if (role >= Role::crash_duration && role != Role::cost && means_fixed(found.text))
      return std::nullopt;
    Quantity quantity = quantities_[index];
    if (const auto& column = unit_columns_[index]; column && !row[*column].empty())
      quantity.unit = time_unit(folded(row[*column]));
    return numbers_.read(found.text, found.type, quantity, row.line());
  }

  bool flag(const Row& row, Role role, const Activity& activity) const {
    const std::string_view mark = cell(row, role).text;
    if (const auto value = yes_or_no(mark)) return *value;
    refuse(activity, fmt::format("has {} under '{}'; write yes, or leave it empty", in_quotes(mark),
                                 name_of(role)));
  }

  [[noreturn]] void refuse(const Activity& activity, const std::string& fault) const {
    throw InputError(source_, activity.line, activity_label(activity) + " " + fault);
  }

  void observe_numbers() {
    TimeUnits& units = numbers_.units();
    std::set<std::string_view> headed;
    for (auto index = static_cast<std::size_t>(Role::not_before); index < kRoleCount; ++index) {
      const auto& column = columns_[index];
      if (!column) continue;
      Quantity& quantity = quantities_[index];
      if (table_.header_row && *column < table_.width() && (!quantity.money || quantity.per_time)) {
        quantity.unit = table_.headers[*column].unit;
        units.observe(quantity.unit, table_.header_row->line());
        if (!quantity.unit.empty()) headed.insert(quantity.unit);
      }
      if (holds_units(*column + 1)) unit_columns_[index] = *column + 1;
      for (std::size_t k = 0; k < is_summary_.size(); ++k) {
        if (is_summary_[k]) continue;
        const Row row = table_[k];
        const Cell found = cell(row, static_cast<Role>(index));
        numbers_.observe(found.text, found.type, quantity, row.line());
        if (unit_columns_[index]) units.observe(time_unit(folded(row[*column + 1])), row.line());
      }
    }
    // A number without a unit has that of the columns, if they agree on one.
    usual_unit_ = !units.are_mixed() ? units.smallest() : headed.size() == 1 ? *headed.begin() : "";
    for (Quantity& quantity : quantities_) {
      if (quantity.unit.empty()) quantity.unit = usual_unit_;
    }
    for (const SettingRow& row : table_.settings) {
      if (row.setting == nullptr) continue;
      Quantity quantity = quantity_of(row);
      numbers_.observe(row.value, row.type, quantity, row.line);
      units.observe(row.unit, row.line);
    }
  }

  // A column that holds the unit of the number to its left.
  bool holds_units(std::size_t column) const {
    if (column >= table_.width() || roles_[column] != Role::skip) return false;
    bool worded = false;
    for (std::size_t k = 0; k < table_.size(); ++k) {
      const std::string_view unit = table_[k][column];
      if (!unit.empty() && time_unit(folded(unit)).empty()) return false;
      worded = worded || unit.size() > 1;
    }
    // Single letters may be anything, unless the header says what they are.
    return worded || table_.headers[column].role == Role::duration;
  }

  // A total without the word: nothing but numbers, of which the duration is the sum of those above.
  bool ends_in_bare_sum() {
    const Row last = table_[table_.size() - 1];
    for (std::size_t column = 0; column < roles_.size(); ++column) {
      const Role role = roles_[column].value_or(Role::skip);
      if (!last[column].empty() && !is_number(role) && role != Role::skip) return false;
    }
    const auto value = [&](const Row& row, Role role) {
      return rough_value(cell(row, role).text, is_money(role)).value_or(0);
    };
    const Role role = value(last, Role::duration) != 0 ? Role::duration : Role::cost;
    Number sum;
    for (std::size_t k = 0; k + 1 < table_.size(); ++k) sum += value(table_[k], role);
    if (sum == 0 || sum != value(last, role)) return false;
    notices_.push_back(fmt::format("ignored the total on line {}", last.line()));
    return true;
  }

  void read_labels_and_links(LinkColumns& links) {
    problem_.activities.resize(table_.size() - (ends_in_bare_sum() ? 1 : 0));
    for (std::size_t k = 0; k < problem_.activities.size(); ++k) {
      const Row row = table_[k];
      Activity& activity = problem_.activities[k];
      activity.line = row.line();
      activity.id =
          ids_with_point_zero_ ? without_point_zero(label(row, Role::id)) : label(row, Role::id);
      activity.name = cell(row, Role::name).text;
      if (arrow_form_) {
        read_events(row, activity);
      } else if (activity.id.empty()) {
        refuse(activity, "has no id; give it one, or remove the row");
      }
      links.read(row, k);
    }
    for (const auto& [row, activity] : link_rows_) links.read(row, activity);
    links.finish(notices_);
    if (!link_rows_.empty()) notices_.emplace_back("an activity has a row for each of its links");
  }

  void read_link_table(const Outline& table, const Roles& roles, LinkColumns& links) {
    for (std::size_t k = 0; k < table.size(); ++k) {
      const Row row = table[k];
      const std::string_view owners = row[roles.column_of(Role::id).value_or(0)];
      std::vector<Mention> found;
      if (const auto fault = ids_.read(owners, LinkDirection::successors, found)) {
        throw InputError(source_, row.line(),
                         "the table of links " + ids_.explain(*fault, LinkDirection::successors));
      }
      if (owners.empty())
        throw InputError(source_, row.line(), "this link lacks an activity; give both of its ends");
      for (const Mention& owner : found) links.read(row, owner.position);
    }
    links.finish(notices_);
  }

  void leave_out_inactive() {
    std::vector<bool> inactive(problem_.activities.size());
    for (std::size_t k = 0; k < inactive.size(); ++k)
      inactive[k] = !cell(table_[k], Role::active).text.empty() &&
                    !flag(table_[k], Role::active, problem_.activities[k]);
    plan_.leave_out(inactive);
  }

  void read_figures(std::size_t index) {
    const Row row = table_[index];
    Activity& activity = problem_.activities[index];
    if (auto start = number(row, Role::not_before)) activity.not_before = std::move(*start);
    if (is_summary_[index]) return;
    activity.divisible = flag(row, Role::divisible, activity);
    apply_figures(activity, figures(row, activity), source_);
  }

  void read_demands() {
    problem_.resources = resources_of(table_, roles_, options_);
    const std::vector<std::size_t> columns = roles_.columns_of(Role::demand);
    for (std::size_t resource = 0; resource < columns.size(); ++resource) {
      const std::size_t column = columns[resource];
      const std::string& name = problem_.resources[resource].name;
      // As with money, no unit of time applies.
      Quantity quantity{name, true};
      for (std::size_t k = 0; k < is_summary_.size(); ++k) {
        const Row row = table_[k];
        if (!is_summary_[k]) numbers_.observe(row[column], row.type(column), quantity, row.line());
      }
      for (std::size_t k = 0; k < is_summary_.size(); ++k) {
        if (is_summary_[k]) continue;
        const Row row = table_[k];
        const auto amount = numbers_.read(row[column], row.type(column), quantity, row.line());
        if (amount && *amount != 0) problem_.activities[k].demands.emplace_back(name, *amount);
      }
    }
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

  bool is_milestone(const Row& row) const {
    for (std::size_t column = 0; column < roles_.size(); ++column) {
      if (roles_[column] == Role::milestone && yes_or_no(row[column]) == true) return true;
      if (!is_link(roles_[column].value_or(Role::skip)) && roles_[column] != Role::parent &&
          kind_named(row[column]) == RowKind::milestone)
        return true;
    }
    return takes_no_time(cell(row, Role::id).text, cell(row, Role::duration).text);
  }

  Figures figures(const Row& row, Activity& activity) {
    Figures found{.cost = number(row, Role::cost)};
    if (cell(row, Role::crashable).text.empty() || flag(row, Role::crashable, activity)) {
      found.crash_duration = number(row, Role::crash_duration);
      found.crash_cost = number(row, Role::crash_cost);
      found.slope = number(row, Role::slope);
      found.crash_by = number(row, Role::crash_by);
    }
    const std::string_view time = cell(row, Role::duration).text;
    if (time.empty() || is_digit(time.front())) {
      found.duration = number(row, Role::duration);
    } else if (lower_case(time) == "divisible") {
      activity.divisible = true;
    } else {
      found.duration =
          kind_named(time) == RowKind::milestone ? Number() : number(row, Role::duration);
    }
    if (found.duration) return found;
    found.optimistic = number(row, Role::optimistic);
    found.likely = number(row, Role::likely);
    found.pessimistic = number(row, Role::pessimistic);
    estimated_ = estimated_ || found.has_estimates();
    const bool untimed = options_.durations_optional && !roles_.has_times();
    if (!found.has_estimates() && !activity.divisible && (untimed || is_milestone(row)))
      found.duration = 0;
    return found;
  }

  // A fault here must not keep the table from the methods that need only its durations.
  void read_spreads() {
    const Roles roles = with_spread_columns(table_, roles_, options_);
    const auto variances = roles.column_of(Role::variance);
    const auto deviations = roles.column_of(Role::deviation);
    if (!roles.has_estimates() && !variances && !deviations) return;
    NumberReader numbers = numbers_;
    Quantity quantities[] = {{"variance"}, {"deviation"}};
    const std::optional<std::size_t> columns[] = {variances, deviations};
    try {
      for (std::size_t k = 0; k < 2 * is_summary_.size(); ++k) {
        const Row row = table_[k / 2];
        if (const auto& column = columns[k % 2]; column && !is_summary_[k / 2])
          numbers.observe(row[*column], row.type(*column), quantities[k % 2], row.line());
      }
      if ((variances || deviations) && numbers.units().are_mixed())
        throw InputError(
            "the table mixes units of time, so that of its variances is not clear; use one unit");
      for (std::size_t k = 0; k < is_summary_.size(); ++k) {
        if (is_summary_[k]) continue;
        const Row row = table_[k];
        const auto spread = [&](std::size_t which) {
          const auto& column = columns[which];
          return column
                     ? numbers.read(row[*column], row.type(*column), quantities[which], row.line())
                     : std::nullopt;
        };
        apply_spread(problem_.activities[k],
                     {.optimistic = number(row, Role::optimistic),
                      .likely = number(row, Role::likely),
                      .pessimistic = number(row, Role::pessimistic),
                      .variance = spread(0),
                      .deviation = spread(1)},
                     source_);
      }
    } catch (const InputError& error) {
      drop_spreads(problem_);
      problem_.unread_spread = error.what();
    }
  }

  Quantity quantity_of(const SettingRow& row) const {
    return {row.key, !is_one_of(row.key, "work|deadline|due"),
            is_one_of(row.key, "indirect_cost|penalty|bonus"),
            row.unit.empty() ? usual_unit_ : row.unit};
  }

  void read_settings() {
    std::vector<std::string> read;
    for (const SettingRow& row : table_.settings) {
      if (row.setting == nullptr) {
        (row.key == "title" ? problem_.title : problem_.unit) = row.value;
        continue;
      }
      if (row.is_split) {
        throw InputError(source_, row.line,
                         fmt::format("{} is followed by two numbers; write one, as 1200 or 2.5",
                                     in_quotes(row.label)));
      }
      if (problem_.*row.setting->member)
        throw InputError(source_, row.line, fmt::format("'{}' is repeated; keep one", row.key));
      Quantity quantity = quantity_of(row);
      numbers_.observe(row.value, row.type, quantity, row.line);
      const Number value = numbers_.read(row.value, row.type, quantity, row.line).value_or(0);
      apply_setting(problem_, *row.setting, value, row.line);
      read.push_back(fmt::format("{} = {} (line {})", row.key, value, row.line));
    }
    if (!read.empty()) notices_.push_back("settings read: " + join(read, ", "));
  }

  const Outline& table_;
  const Roles& roles_;
  const ReadOptions& options_;
  std::vector<std::string>& notices_;
  const std::string& source_;
  const bool arrow_form_ = roles_.has_arrows();
  const bool ids_with_point_zero_ = has_ids_with_point_zero(table_, roles_);
  NumberReader numbers_;
  LinkReader ids_;
  std::vector<std::pair<Row, std::size_t>> link_rows_;
  std::array<std::optional<std::size_t>, kRoleCount> columns_;
  std::array<std::optional<std::size_t>, kRoleCount> unit_columns_;
  std::array<Quantity, kRoleCount> quantities_;
  std::string_view usual_unit_;

  Plan plan_;
  Problem& problem_ = plan_.problem;
  std::vector<bool> is_summary_;
  bool estimated_ = false;
};

}  // namespace

LinkReader link_reader(const Outline& table, const Roles& roles) {
  const auto id = roles.column_of(Role::id);
  if (!id || roles.has_arrows()) return LinkReader({});
  const auto name = roles.column_of(Role::name);
  std::vector<std::string_view> ids = column_cells(table, *id);
  if (has_ids_with_point_zero(table, roles))
    std::transform(ids.begin(), ids.end(), ids.begin(), without_point_zero);
  return LinkReader(std::move(ids),
                    name ? column_cells(table, *name) : std::vector<std::string_view>());
}

Plan read_rows(Outline& table, const Roles& roles, const Outline* link_table,
               const ReadOptions& options, std::vector<std::string>& notices) {
  return RowReader(table, roles, options, notices).read(link_table);
}

}  // namespace cpmtrace::tabular
