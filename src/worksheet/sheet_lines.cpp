#include "worksheet/sheet_lines.hpp"

#include <algorithm>

#include "base/utf8.hpp"
#include "base/work_meter.hpp"

namespace cpmtrace {
namespace {

using Lines = std::vector<SheetLine>;

void add_line(Lines& lines, SheetLine line) {
  while (!line.cells.empty() && line.cells.back().empty()) line.cells.pop_back();
  if (!line.cells.empty()) lines.push_back(std::move(line));
}

Lines lines_of(const Cells& cells) {
  constexpr std::uint64_t kWorkOfACell = 8;
  Lines lines;
  for (std::size_t k = 0; k < cells.size(); ++k) {
    const Row row = cells[k];
    if (const auto setting = setting_in(row); setting && setting->name != "m") continue;
    SheetLine line{.number = row.line()};
    for (std::size_t column = 0; column < row.extent(); ++column) {
      spend_work(kWorkOfACell + row[column].size());
      line.cells.emplace_back(row[column]);
      line.is_date.push_back(row.type(column) == CellType::date);
    }
    add_line(lines, std::move(line));
  }
  return lines;
}

// The last empty column between filled ones, if only labels and their values stand beyond it.
std::optional<std::size_t> gutter_in(const Lines& lines) {
  std::vector<bool> is_used;
  for (const SheetLine& line : lines) {
    is_used.resize(std::max(is_used.size(), line.cells.size()));
    for (const std::size_t k : line.filled()) is_used[k] = true;
  }
  const auto gap = std::find(is_used.rbegin(), is_used.rend(), false);
  if (std::find(gap, is_used.rend(), true) == is_used.rend()) return std::nullopt;
  const std::size_t gutter = is_used.rend() - gap - 1;
  const auto is_labelled = [gutter](const SheetLine& line) {
    return line.cells.size() <= gutter + 4 &&
           !checking::read_number(line[gutter + 1], std::nullopt);
  };
  return std::all_of(lines.begin(), lines.end(), is_labelled) ? std::optional(gutter)
                                                              : std::nullopt;
}

// A run of rows lies on its side if the first cell of each is a heading or a path.
Lines upright(const Lines& lines, const ColumnRoles& roles, const checking::Glossary& glossary) {
  const auto is_long = [](const SheetLine& line) { return line.filled().size() > 2; };
  const auto is_headed = [&](const SheetLine& line) {
    const auto path = glossary.find_all(checking::Glossary::Sort::activity, {std::string(line[0])});
    const Heading heading = heading_for(line[0], roles);
    if (path && heading.key == nullptr) return path->size() > 1 && is_long(line);
    return line[0].size() > 1 && line[0].find_first_of("0123456789") == kNowhere &&
           heading.use != Heading::Use::unknown && (is_long(line) || heading.is("lengthen"));
  };
  const auto first = std::find_if(lines.begin(), lines.end(), is_long);
  const auto last = std::find_if_not(first, lines.end(), is_headed);
  const auto heads_a_column = [&](const std::string& cell) {
    return cell.size() > 1 && heading_for(cell, roles).key != nullptr;
  };
  if (last - first < 3 || std::any_of(first->cells.begin() + 1, first->cells.end(), heads_a_column))
    return lines;
  Lines result(lines.begin(), first);
  std::size_t width = 0;
  for (auto row = first; row != last; ++row) width = std::max(width, row->cells.size());
  for (std::size_t column = 0; column < width; ++column) {
    spend_work(last - first);
    SheetLine line{.number = first->number};
    for (auto row = first; row != last; ++row) {
      line.cells.emplace_back((*row)[column]);
      line.is_date.push_back(row->has_date(column));
    }
    // Above the names of paths, `Path` heads the steps.
    if (column == 0 && heading_for(line[0]).is("path|critical_paths") &&
        heading_for(line[1]).key == nullptr)
      line.cells[0] = "step";
    add_line(result, std::move(line));
  }
  result.insert(result.end(), last, lines.end());
  return result;
}

}  // namespace

std::vector<Lines> panels_of(const Cells& cells, const ColumnRoles& roles,
                             const checking::Glossary& glossary) {
  const Lines lines = lines_of(cells);
  const auto gutter = gutter_in(lines);
  if (!gutter) return {upright(lines, roles, glossary)};
  Lines left;
  Lines right;
  for (SheetLine line : lines) {
    SheetLine rest = line;
    std::fill_n(rest.cells.begin(), std::min(*gutter, rest.cells.size()), "");
    add_line(right, std::move(rest));
    line.cells.resize(std::min(*gutter, line.cells.size()));
    add_line(left, std::move(line));
  }
  return {upright(left, roles, glossary), right};
}

}  // namespace cpmtrace
