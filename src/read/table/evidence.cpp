#include "read/table/evidence.hpp"

#include <algorithm>
#include <numeric>
#include <set>

#include "base/utf8.hpp"
#include "model/ordering.hpp"
#include "read/cells/words.hpp"
#include "read/table/amounts.hpp"

namespace cpmtrace::tabular {
namespace {

constexpr std::size_t kRowsSampled = 300;

std::size_t sampled(const Outline& table) { return std::min(table.size(), kRowsSampled); }

template <typename Test>
std::size_t count_cells(const Outline& table, std::size_t column, Test test) {
  std::size_t count = 0;
  for (std::size_t k = 0; k < sampled(table); ++k) count += test(table[k][column]) ? 1 : 0;
  return count;
}

// 2024-05-01, 1/5/24, "Mon 1 May" or 09:30.
bool looks_like_date(std::string_view cell) {
  const auto marks = std::count_if(cell.begin(), cell.end(), [](char c) {
    return c == '-' || c == '/' || c == '.' || c == ' ';
  });
  return std::count_if(cell.begin(), cell.end(), is_digit) >= 3 &&
         (marks >= 2 || cell.find(':') != std::string_view::npos);
}

bool is_day_of_month(std::string_view cell) {
  const std::string words = words_of(cell);
  std::string_view second = words;
  std::string_view first = take_until(second, " ");
  if (is_digits(second)) std::swap(first, second);
  return is_digits(first) &&
         is_one_of(second,
                   "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|mrz|mai|okt|dez|janv|fevr|mars|"
                   "avr|ene|abr|gen|mag|fev|mrt|mei|sty|lut|kwi|maj|янв|фев|мар|апр|май");
}

// The two rising numbers of "1.2", "A1-2" or "12".
std::optional<std::pair<std::string_view, std::string_view>> rising_pair(std::string_view cell) {
  constexpr std::string_view kFigures = "0123456789";
  cell.remove_prefix(std::min(cell.find_first_of(kFigures), cell.size()));
  const bool joined = cell.size() == 2 && is_digits(cell);
  const std::size_t gap = joined ? 1 : cell.find_first_not_of(kFigures);
  if (gap == std::string_view::npos) return std::nullopt;
  const std::string_view from = cell.substr(0, gap);
  const std::string_view to = cell.substr(joined ? gap : gap + 1);
  if (!is_digits(to) || std::pair(from.size(), from) >= std::pair(to.size(), to))
    return std::nullopt;
  return std::pair(from, to);
}

// The events of "A (1-2)" or "2-3 (dummy)", without the label on either side.
std::pair<std::string_view, std::string_view> without_label(std::string_view from,
                                                            std::string_view to) {
  const std::string_view tail = from.substr(from.find_last_of(" (") + 1);
  const std::string_view head = to.substr(0, to.find_first_of(" ()"));
  return is_digits(tail) && is_digits(head) ? std::pair(tail, head) : std::pair(from, to);
}

bool any_shared(const std::set<std::string_view>& tails, const std::set<std::string_view>& heads) {
  return std::any_of(heads.begin(), heads.end(), [&](auto head) { return tails.count(head) > 0; });
}

}  // namespace

std::optional<std::pair<std::string_view, std::string_view>> split_arrow(std::string_view cell) {
  if (cell.starts_with('\'')) cell.remove_prefix(1);
  if (cell.size() > 2 && (cell.front() == '(' || cell.front() == '[') &&
      (cell.back() == ')' || cell.back() == ']'))
    cell = cell.substr(1, cell.size() - 2);
  for (const std::string_view mark :
       {"-->", "->", "=>", "→", "--", "-", "–", "—", "−", "‑", ",", ";", " to "}) {
    const std::size_t place = cell.find(mark);
    if (place == std::string_view::npos) continue;
    const std::string_view from = trimmed(cell.substr(0, place));
    const std::string_view to = trimmed(cell.substr(place + mark.size()));
    if (from.empty() || to.empty() || to.find(mark) != std::string_view::npos) break;
    return without_label(from, to);
  }
  return std::nullopt;
}

std::vector<std::string_view> column_cells(const Outline& table, std::size_t column) {
  std::vector<std::string_view> cells(table.size());
  for (std::size_t k = 0; k < cells.size(); ++k) cells[k] = table[k][column];
  return cells;
}

bool is_empty_column(const Outline& table, std::size_t column) {
  for (std::size_t k = 0; k < table.size(); ++k) {
    if (!table[k][column].empty()) return false;
  }
  return true;
}

bool holds_nonzero_digit(const Outline& table, std::size_t column) {
  const auto cells = column_cells(table, column);
  return std::any_of(cells.begin(), cells.end(), has_nonzero_digit);
}

bool holds_numbers(const Outline& table, std::size_t column) {
  return 4 * count_cells(table, column, is_amount) >= 3 * sampled(table);
}

bool counts_rows(const Outline& table, std::size_t column) {
  const std::size_t first = table[0][column] == "0" ? 0 : 1;
  for (std::size_t k = 0; k < sampled(table); ++k) {
    if (table[k][column] != std::to_string(first + k)) return false;
  }
  return table.size() >= 3;
}

bool holds_labels(const Outline& table, std::size_t column) {
  std::set<std::string_view> seen;
  return count_cells(table, column, [&](std::string_view cell) {
           return !cell.empty() && cell != "-" && seen.insert(cell).second;
         }) == sampled(table);
}

bool holds_codes(const Outline& table, std::size_t column) {
  return 2 * count_cells(table, column, is_code) > sampled(table);
}

bool holds_dates(const Outline& table, std::size_t column) {
  return table[0].type(column) == CellType::date ||
         2 * count_cells(table, column, looks_like_date) > sampled(table);
}

bool holds_arrows(const Outline& table, std::size_t column) {
  std::set<std::string_view> tails;
  std::set<std::string_view> heads;
  bool numeric = true;
  const bool names_activities = table.headers[column].role == Role::id;
  const std::size_t arrows = count_cells(table, column, [&](std::string_view cell) {
    const auto arrow = split_arrow(cell);
    // 3,5 is a number, except under "Activity".
    if (!arrow || (is_amount(cell) && !(names_activities && rising_pair(cell)))) return false;
    tails.insert(arrow->first);
    heads.insert(arrow->second);
    // "Weeks 1-2" is an arrow only if others join it.
    numeric = numeric && is_digits(arrow->first) && is_digits(arrow->second) &&
              !is_ascii_letter(cell.front()) && !is_ascii_letter(cell.back());
    return true;
  });
  return 2 * arrows > sampled(table) && (numeric || any_shared(tails, heads));
}

bool holds_spoilt_arrows(const Outline& table, std::size_t column) {
  const auto is_date = [](std::string_view cell) {
    const bool year = cell.find("20") != std::string_view::npos && cell.size() <= 10;
    return is_day_of_month(cell) || (year && looks_like_date(cell));
  };
  if (2 * count_cells(table, column, is_date) > sampled(table)) return true;
  std::set<std::string_view> tails;
  std::set<std::string_view> heads;
  const std::size_t pairs = count_cells(table, column, [&](std::string_view cell) {
    const auto ends = rising_pair(cell);
    if (!ends) return false;
    tails.insert(ends->first);
    heads.insert(ends->second);
    return true;
  });
  return pairs == sampled(table) && tails.count("1") > 0 && any_shared(tails, heads);
}

EventFit fit_as_events(const Outline& table, std::size_t from, std::size_t to) {
  for (std::size_t k = 0; k < sampled(table); ++k) {
    if (table[k][from] == table[k][to] || means_nothing(table[k][from]) ||
        means_nothing(table[k][to]))
      return EventFit::none;
  }
  NameIndex events(2 * table.size());
  std::vector<Arc> arcs;
  arcs.reserve(table.size());
  for (std::size_t k = 0; k < table.size(); ++k)
    arcs.push_back({events.insert(table[k][from]).first, events.insert(table[k][to]).first});
  std::vector<bool> left(events.names().size());
  std::vector<bool> reached(left.size());
  for (const Arc& arc : arcs) left[arc.tail] = reached[arc.head] = true;
  if (!order_topologically(left.size(), arcs).cycle.empty()) return EventFit::none;
  if (std::count(left.begin(), left.end(), false) == 1 &&
      std::count(reached.begin(), reached.end(), false) == 1)
    return EventFit::closed;

  std::vector<std::size_t> groups(left.size());
  std::iota(groups.begin(), groups.end(), 0);
  const auto group_of = [&](std::size_t event) {
    while (groups[event] != event) event = groups[event] = groups[groups[event]];
    return event;
  };
  std::size_t apart = groups.size();
  bool chained = false;
  for (const Arc& arc : arcs) {
    const std::string_view tail = events.names()[arc.tail];
    const std::string_view head = events.names()[arc.head];
    if (is_digits(tail) && std::pair(tail.size(), tail) > std::pair(head.size(), head))
      return EventFit::none;
    chained = chained || left[arc.head];
    const std::size_t group = group_of(arc.head);
    if (group_of(arc.tail) != group) --apart;
    groups[group_of(arc.tail)] = group;
  }
  return apart == 1 && chained ? EventFit::open : EventFit::none;
}

bool holds_flags(const Outline& table, std::size_t column) {
  const auto is_worded = [](std::string_view cell) {
    return !cell.empty() && !is_digit(cell.front()) && !means_nothing(cell);
  };
  const auto is_flag = [](std::string_view cell) { return yes_or_no(cell).has_value(); };
  const auto is_no = [](std::string_view cell) { return lower_case(cell) == "no"; };
  return count_cells(table, column, is_flag) == sampled(table) &&
         count_cells(table, column, is_worded) + count_cells(table, column, is_no) > 0;
}

bool holds_shares(const Outline& table, std::size_t column, bool is_suspect) {
  bool of_one = true;
  bool of_hundred = true;
  bool has_extreme = false;
  Number sum;
  for (std::size_t k = 0; k < sampled(table); ++k) {
    const std::string_view cell = table[k][column];
    if (cell.empty()) continue;
    const auto number = rough_value(cell);
    if (!number || !is_digit(cell.back())) return false;
    const Number& value = *number;
    of_one = of_one && value <= 1;
    of_hundred = of_hundred && value <= 100 && (is_suspect || (value / 5).is_integer());
    has_extreme = has_extreme || value == 100 || (is_suspect && value >= 50);
    sum += value;
  }
  return (of_one && sum < sampled(table)) || (of_hundred && (has_extreme || sum == 100));
}

LinkFit fit_as_links(const Outline& table, std::size_t column, LinkReader& reader) {
  LinkFit fit;
  std::vector<Arc> links;
  std::vector<Mention> found;
  for (std::size_t k = 0; k < sampled(table); ++k) {
    found.clear();
    if (reader.read(table[k][column], LinkDirection::predecessors, found)) {
      ++fit.faults;
      continue;
    }
    ++(found.empty() ? fit.empty : fit.lists);
    if (is_digits(table[k][column])) ++fit.numbers;
    fit.has_several = fit.has_several || found.size() > 1;
    for (const Mention& mention : found) {
      const std::size_t other = mention.position;
      fit.points_down = fit.points_down || other > k;
      fit.points_up = fit.points_up || other < k;
      if (other < sampled(table)) links.push_back({other, k});
    }
  }
  fit.cyclic = !order_topologically(sampled(table), links).cycle.empty();
  return fit;
}

}  // namespace cpmtrace::tabular
