#include "read/table/overflow.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "read/cells/words.hpp"
#include "read/problem_rules.hpp"
#include "read/table/amounts.hpp"
#include "read/table/header_search.hpp"
#include "read/table/number_reader.hpp"
#include "read/table/readings.hpp"

namespace cpmtrace::tabular {

namespace {

// The `count` cells after column `list` belong to its list, and later columns have moved right.
struct Spill {
  std::size_t list = 0;
  std::size_t count = 0;
  std::size_t decimal = SIZE_MAX;  // A column whose number a decimal comma has split in two.

  std::size_t place_of(std::size_t column) const {
    return column + (column > list ? count : 0) + (column > decimal ? 1 : 0);
  }
};

class OverflowReader {
 public:
  OverflowReader(const Outline& table, const Roles& roles, LinkReader* links,
                 const ReadOptions& options);

  Spill read(const Row& row);

  // The first row whose extra cells were left out, or 0.
  std::size_t first_line_left_out() const { return first_line_left_out_; }

  // Of the first row whose extra cell could also be the decimals of a number, or empty.
  const std::string& assumption() const { return assumption_; }

 private:
  bool names_activities(const Row& row, std::size_t first, std::size_t count);
  std::size_t spill_at_end(const Row& row);
  std::size_t spill_in_middle(const Row& row);
  void refuse_hidden_spill(const Row& row);
  std::optional<Spill> possible_decimal(const Row& row);
  bool suits(std::string_view cell, std::size_t column);
  bool spills_are_lists();
  void settle_possible_decimal(const Row& row, const Spill& split);
  void leave_out(const Row& row, std::size_t first);

  const Outline& table_;
  const Roles& roles_;
  LinkReader* links_;
  const ReadOptions& options_;
  std::optional<std::size_t> list_;  // The last column of links.
  std::size_t usual_size_ = 0;       // Of a row with no spill, counting empty cells.
  std::size_t usual_extent_ = 0;
  std::size_t least_size_ = 0;  // Of the header, and of any empty cells that every row adds.
  std::size_t plain_size_ = 0;  // Of the first row with an empty list, which may be short.
  std::size_t first_line_left_out_ = 0;
  std::string assumption_;
  std::map<std::size_t, unsigned> kinds_;  // By column; see suits().
};

OverflowReader::OverflowReader(const Outline& table, const Roles& roles, LinkReader* links,
                               const ReadOptions& options)
    : table_(table),
      roles_(roles),
      links_(links),
      options_(options),
      usual_size_(std::max(roles.size(), table.header_row ? table.header_row->size() : 0)),
      usual_extent_(roles.size()) {
  for (std::size_t column = 0; column < roles.size(); ++column) {
    if (is_link(roles[column].value_or(Role::skip))) list_ = column;
  }
  std::size_t stray = SIZE_MAX;
  for (std::size_t k = 0; k < table.size(); ++k)
    stray = std::min(stray, table[k].size() - std::min(table[k].size(),
                                                       std::max(table[k].extent(), usual_size_)));
  least_size_ = usual_size_ + (table.size() > 1 ? stray : 0);
  // A row with an empty list shows how long rows are without a spill.
  for (std::size_t k = 0; list_ && k < table.size(); ++k) {
    if (names_activities(table[k], *list_, 1)) continue;
    plain_size_ = table[k].size();
    usual_size_ = std::max(usual_size_, plain_size_);
    usual_extent_ = std::max(usual_extent_, table[k].extent());
    break;
  }
}

bool OverflowReader::names_activities(const Row& row, std::size_t first, std::size_t count) {
  std::vector<Mention> found;
  for (std::size_t column = first; column < first + count; ++column) {
    found.clear();
    if (links_->read(row[column], LinkDirection::predecessors, found) || found.empty())
      return false;
  }
  return true;
}

Spill OverflowReader::read(const Row& row) {
  if (row.size() <= roles_.size()) {
    refuse_hidden_spill(row);
    return {};
  }
  if (const auto split = possible_decimal(row)) {
    if (reads_as(options_, "decimals")) return *split;
    settle_possible_decimal(row, *split);
  }
  Spill spill;
  if (list_)
    spill = {*list_, *list_ + 1 == roles_.size() ? spill_at_end(row) : spill_in_middle(row)};
  leave_out(row, roles_.size() + spill.count);
  return spill;
}

// Text under no header is a remark if it is too long for an id, or stands apart from the list.
std::size_t OverflowReader::spill_at_end(const Row& row) {
  std::size_t count = 0;
  bool apart = usual_extent_ > roles_.size();
  for (std::size_t column = roles_.size(); column < row.size(); ++column) {
    apart = apart || row[column - 1].empty();
    if (row[column].empty()) continue;
    if (apart && !names_activities(row, column, 1)) break;
    if (apart && is_amount(row[column])) {
      throw InputError(
          table_.cells.source, row.line(),
          fmt::format(
              "{} stands under no header, and could be a number or an id; give its column a header",
              in_quotes(row[column])));
    }
    count = column + 1 - roles_.size();
  }
  return count;
}

std::size_t OverflowReader::spill_in_middle(const Row& row) {
  const std::size_t list = list_.value_or(0);
  const std::size_t by_size = row.size() - std::min(row.size(), usual_size_);
  const std::size_t by_extent = row.extent() - std::min(row.extent(), usual_extent_);
  if (by_size == 0 && by_extent == 0) return 0;
  if (by_extent >= by_size) return names_activities(row, list, by_extent + 1) ? by_extent : 0;
  // The row ends in empty cells: stray ones, or columns that the spill has moved.
  const bool needs_more = std::any_of(roles_.begin() + list, roles_.end(), [](const auto& role) {
    return is_number(role.value_or(Role::skip));
  });
  const bool may_spill = names_activities(row, list, by_size + 1) &&
                         (row.extent() > list + by_size + 1 || !needs_more);
  if (may_spill && is_amount(row[list + by_size])) {
    throw InputError(
        table_.cells.source, row.line(),
        "this row has more cells than the header, and can be read in more than one way; put quotes "
        "round its list, as \"2,3\", or remove the empty cells at its end");
  }
  if (may_spill) return by_size;
  return by_extent > 0 && names_activities(row, list, by_extent + 1) ? by_extent : 0;
}

// Where rows stop short of an unused last column, a spill of numbers can fill it unnoticed.
void OverflowReader::refuse_hidden_spill(const Row& row) {
  if (!list_ || table_.cells.separator != ',' || row.size() <= plain_size_ ||
      plain_size_ <= *list_ + 1)
    return;
  const std::size_t last = row.size() - 1;
  if (roles_[last] != Role::skip || !is_amount(row[last]) || !is_amount(row[*list_ + 1]) ||
      !names_activities(row, *list_, 2))
    return;
  throw InputError(table_.cells.source, row.line(),
                   "this row is longer than the others, and can be read in more than one way; put "
                   "quotes round its list, as \"2,3\", or give every row all its cells");
}

// Whether the column has a cell of this kind in a row that is not too long, or has no such rows.
bool OverflowReader::suits(std::string_view cell, std::size_t column) {
  const auto kind_of = [](std::string_view text) {
    return means_nothing(text) ? 1U : is_amount(text) ? 2U : 4U;
  };
  const auto [entry, is_new] = kinds_.try_emplace(column);
  for (std::size_t k = 0; is_new && k < std::min(table_.size(), kRowsSearched); ++k) {
    if (table_[k].size() <= least_size_) entry->second |= kind_of(table_[k][column]);
  }
  return entry->second <= 1 || (entry->second & kind_of(cell)) != 0;
}

// An unquoted decimal comma makes a row longer, just as a list does. Gives the reading with one, if
// the other cells would then suit their columns.
std::optional<Spill> OverflowReader::possible_decimal(const Row& row) {
  if (table_.cells.separator != ',' || row.size() <= least_size_) return std::nullopt;
  for (std::size_t column = 0; column < roles_.size(); ++column) {
    const Spill spill{list_.value_or(SIZE_MAX), list_ ? row.size() - least_size_ - 1 : 0, column};
    const std::size_t place = spill.place_of(column);
    bool fits = is_number(roles_[column].value_or(Role::skip)) && is_digits(row[place]) &&
                is_amount(row[place + 1]) && is_digit(row[place + 1].front()) &&
                row.indent(place + 1) == 0;
    for (std::size_t other = 0; fits && other < roles_.size(); ++other) {
      std::vector<Mention> found;
      const std::string_view cell = row[spill.place_of(other)];
      if (is_link(roles_[other].value_or(Role::skip))) {
        fits = !links_->read(cell, LinkDirection::predecessors, found);
      } else if (other != column && spill.place_of(other) != other) {
        fits = suits(cell, other);
      }
    }
    if (fits) return spill;
  }
  return std::nullopt;
}

// The evidence is that no list is written in any other way, and that each long row lists earlier
// rows as people do: in order, and without one that another implies at once. Or numbers have
// points.
bool OverflowReader::spills_are_lists() {
  if (!list_) return false;
  const std::size_t list = *list_;
  std::set<std::string_view> in_doubt;
  bool shown = false;
  bool is_lean = true;
  bool is_ordered = true;
  bool has_points = false;
  for (std::size_t k = 0; k < table_.size(); ++k) {
    const Row row = table_[k];
    std::vector<Mention> found;
    if (!links_->read(row[list], LinkDirection::predecessors, found) && found.size() > 1)
      return false;
    for (std::size_t column = 0; column < roles_.size(); ++column) {
      if (is_number(roles_[column].value_or(Role::skip)) && row[column].find('.') != kNowhere)
        has_points = has_points || is_amount(row[column]);
    }
    const auto number = possible_decimal(row);
    if (!number) continue;
    const std::size_t extra = row.size() - least_size_;
    std::vector<std::size_t> rows;
    for (std::size_t column = list; column <= list + extra; ++column) {
      const auto position = links_->find(row[column]);
      if (!position || (*position < k) != (roles_[list] == Role::after) || *position == k)
        return false;
      rows.push_back(*position);
    }
    for (const std::size_t one : rows) {
      const Row other = table_[one];
      for (std::size_t column = list;
           column + least_size_ <= list + std::max(other.size(), least_size_) && extra == 1;
           ++column) {
        const auto implied = links_->find(other[column]);
        if (implied && std::count(rows.begin(), rows.end(), *implied) > 0) is_lean = false;
      }
    }
    is_ordered = is_ordered &&
                 std::adjacent_find(rows.begin(), rows.end(), std::greater_equal<>()) == rows.end();
    in_doubt.insert(row[number->decimal < list ? list : list + extra]);
    shown = shown || extra > 1;
  }
  return has_points || (is_ordered && (shown || in_doubt.size() > 1 || is_lean));
}

void OverflowReader::settle_possible_decimal(const Row& row, const Spill& split) {
  if (!assumption_.empty() || reads_as(options_, "lists")) return;
  const std::size_t place = split.place_of(split.decimal);
  const std::string pair = fmt::format("{},{}", row[place], row[place + 1]);
  if (!spills_are_lists()) {
    throw Ambiguity(table_.cells.source, row.line(),
                    fmt::format("this row has more cells than the header, and {} could be one "
                                "number, or two cells, with a list that has no quotes",
                                pair),
                    {{"", "lists"}, {"", "decimals"}});
  }
  assumption_ = fmt::format(
      "lists have no quotes, so {} on line {} is read as a number and an id; if it is one number, "
      "pass --read-as decimals",
      pair, row.line());
}

void OverflowReader::leave_out(const Row& row, std::size_t first) {
  if (row.extent() <= first) return;
  const char separator = table_.cells.separator;
  const bool padded = separator == 0 || (table_.header_row && table_.header_row->size() > first);
  const bool splits_numbers = separator == ',' || separator == ' ';
  bool is_shifted = is_amount(row[first]);
  for (std::size_t column = 0; column < roles_.size() && first == roles_.size(); ++column) {
    const bool is_read = is_link(roles_[column].value_or(Role::skip)) || roles_[column] == Role::id;
    is_shifted = is_shifted || (!is_read && is_amount(row[column]) && !suits(row[column], column));
  }
  if (is_shifted && !padded && splits_numbers) {
    throw InputError(table_.cells.source, row.line(),
                     fmt::format("this row has more cells than the header, from {}; put quotes "
                                 "round a cell that holds a {}, or give the column a header",
                                 in_quotes(row[first]), separator == ',' ? "comma" : "space"));
  }
  if (first_line_left_out_ == 0) first_line_left_out_ = row.line();
}

void add_mended(const Row& row, const Spill& spill, std::size_t width, Cells& cells) {
  for (std::size_t column = 0; column < width; ++column) {
    const std::size_t place = spill.place_of(column);
    if (column == spill.decimal) {
      cells.add_cell(fmt::format("{}.{}", row[place], row[place + 1]));
    } else if (column == spill.list && spill.count > 0) {
      std::vector<std::string> parts;
      for (std::size_t part = place; part <= place + spill.count; ++part) {
        refuse_date(row.type(part), "after", cells.source, row.line());
        if (!row[part].empty()) parts.emplace_back(row[part]);
      }
      cells.add_cell(join(parts, ", "));
    } else {
      cells.copy_cell(row, place);
    }
  }
  cells.end_row(row.line());
}

}  // namespace

bool has_uneven_rows(const Outline& table, const Roles& roles) {
  const bool ends_unused = roles.back() == Role::skip;
  for (std::size_t k = 0; k < table.size(); ++k) {
    if (table[k].size() > roles.size() || (ends_unused && table[k].size() != table[0].size()))
      return true;
  }
  return false;
}

std::optional<Cells> long_rows_mended(const Outline& table, const Roles& roles, LinkReader& ids,
                                      const ReadOptions& options) {
  OverflowReader reader(table, roles, &ids, options);
  std::optional<Cells> mended;
  std::size_t copied = 0;
  for (std::size_t k = 0; k < table.size(); ++k) {
    const Spill spill = reader.read(table[k]);
    if (spill.count == 0 && spill.decimal == SIZE_MAX) continue;
    if (!mended) mended = table.cells.blank_copy();
    while (copied < table.position_of(k)) mended->copy_row(table.cells[copied++]);
    add_mended(table.cells[copied++], spill, roles.size(), *mended);
  }
  while (mended && copied < table.cells.size()) mended->copy_row(table.cells[copied++]);
  if (!reader.assumption().empty()) notify(options, table.cells.source, reader.assumption());
  if (const std::size_t line = reader.first_line_left_out()) {
    notify(options, table.cells.source,
           fmt::format("ignored cells under no header, first on line {}", line));
  }
  return mended;
}

}  // namespace cpmtrace::tabular
