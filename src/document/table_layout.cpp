#include "document/table_layout.hpp"

#include <algorithm>

namespace cpmtrace {
namespace {

struct ColumnNeeds {
  std::size_t index = 0;
  std::size_t least = 0;  // The widest word.
  std::size_t body = 0;   // The widest cell below the header.
  std::size_t header = 0;
  bool has_marks = false;

  std::size_t natural() const { return std::max(body, header); }
};

std::size_t widest_word(std::string_view text, const TableSpace& space) {
  std::size_t widest = 0;
  while (!text.empty()) {
    const auto word = text.substr(0, text.find(' '));
    widest = std::max(widest, std::min(space.width_of(word), space.longest_unbroken));
    text.remove_prefix(std::min(text.size(), word.size() + 1));
  }
  return widest;
}

ColumnNeeds needs_of(const Table& table, std::size_t index, const TableSpace& space) {
  const std::string header = table.columns[index].header.plain();
  ColumnNeeds needs{index, widest_word(header, space), 0, space.width_of(header)};
  for (const auto& row : table.rows) {
    const std::string text = row[index].text.plain();
    needs.body = std::max(needs.body, space.width_of(text));
    needs.least = std::max(needs.least, widest_word(text, space));
    needs.has_marks = needs.has_marks || row[index].marked;
  }
  // A form's blank cells need room for handwriting.
  if (table.is_form) {
    needs.least = std::max(needs.least, space.width_of("00000"));
    needs.body = std::max(needs.body, needs.least);
  }
  return needs;
}

template <typename Width>
std::size_t total_width(const std::vector<ColumnNeeds>& columns, const TableSpace& space,
                        const Width& width) {
  std::size_t total = (columns.size() - 1) * space.between_columns;
  for (const ColumnNeeds& column : columns) {
    total += width(column) + (column.has_marks ? space.for_a_mark : 0);
  }
  return total;
}

std::vector<FittedColumn> fit_part(const std::vector<ColumnNeeds>& columns,
                                   const TableSpace& space) {
  const auto natural = [](const ColumnNeeds& column) { return column.natural(); };
  const bool fits_as_it_is = total_width(columns, space, natural) <= space.available;
  // A header wraps more gracefully than every row, so headers give way first.
  std::size_t cap = space.available;
  const auto capped = [&](const ColumnNeeds& column) {
    return fits_as_it_is ? column.natural() : std::max(column.least, std::min(column.body, cap));
  };
  while (cap > 0 && total_width(columns, space, capped) > space.available) --cap;
  std::vector<FittedColumn> fitted;
  fitted.reserve(columns.size());
  for (const ColumnNeeds& column : columns) {
    const std::size_t width = capped(column);
    fitted.push_back({column.index, width, width < column.natural(), column.has_marks});
  }
  return fitted;
}

}  // namespace

std::vector<std::vector<FittedColumn>> fit_table(const Table& table, const TableSpace& space) {
  const auto least = [](const ColumnNeeds& column) { return column.least; };
  std::vector<std::vector<FittedColumn>> parts;
  std::vector<ColumnNeeds> part;
  for (std::size_t index = 0; index < table.columns.size(); ++index) {
    part.push_back(needs_of(table, index, space));
    if (part.size() > 2 && total_width(part, space, least) > space.available) {
      parts.push_back(fit_part({part.begin(), part.end() - 1}, space));
      part.erase(part.begin() + 1, part.end() - 1);
    }
  }
  if (!part.empty()) parts.push_back(fit_part(part, space));
  return parts;
}

bool has_marks(const Table& table) {
  return std::any_of(table.rows.begin(), table.rows.end(), [](const auto& row) {
    return std::any_of(row.begin(), row.end(), [](const Table::Cell& cell) { return cell.marked; });
  });
}

}  // namespace cpmtrace
