#include "read/table/overflow.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "read/table/amounts.hpp"

namespace cpmtrace::tabular {

OverflowReader::OverflowReader(const Outline& table, const Roles& roles, LinkReader* links)
    : table_(table),
      roles_(roles),
      links_(links),
      usual_size_(std::max(roles.size(), table.header_row ? table.header_row->size() : 0)),
      usual_extent_(roles.size()) {
  for (std::size_t column = 0; column < roles.size(); ++column) {
    if (is_link(roles[column].value_or(Role::skip))) list_ = column;
  }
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
  std::vector<std::size_t> found;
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
  Spill spill;
  if (list_)
    spill = {*list_, *list_ + 1 == roles_.size() ? spill_at_end(row) : spill_in_middle(row)};
  leave_out(row, roles_.size() + spill.count);
  note_possible_decimal(row);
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
  const bool may_spill =
      names_activities(row, list, by_size + 1) && row.extent() > list + by_size + 1;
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

// Where ids are numbers, an unquoted decimal comma before the list looks just like a spill.
void OverflowReader::note_possible_decimal(const Row& row) {
  const std::size_t list = list_.value_or(0);
  if (!assumption_.empty() || list == 0 || table_.cells.separator != ',' ||
      row.size() <= usual_size_ || !is_number(roles_[list - 1].value_or(Role::skip)) ||
      !is_digits(row[list - 1]) || !is_digits(row[list]))
    return;
  assumption_ = fmt::format(
      "line {0} has more cells than the header, and {1},{2} is read as the number {1} and the id "
      "{2}; if it is one number, write {1}.{2}",
      row.line(), row[list - 1], row[list]);
}

void OverflowReader::leave_out(const Row& row, std::size_t first) {
  if (row.extent() <= first) return;
  const char separator = table_.cells.separator;
  const bool padded = separator == 0 || (table_.header_row && table_.header_row->size() > first);
  const bool splits_numbers = separator == ',' || separator == ' ';
  if (is_amount(row[first]) && !padded && splits_numbers) {
    throw InputError(table_.cells.source, row.line(),
                     fmt::format("this row has more cells than the header, from {}; put quotes "
                                 "round a cell that holds a {}, or give the column a header",
                                 in_quotes(row[first]), separator == ',' ? "comma" : "space"));
  }
  if (first_line_left_out_ == 0) first_line_left_out_ = row.line();
}

}  // namespace cpmtrace::tabular
