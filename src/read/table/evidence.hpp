// What the content of a column suggests. Long tables are judged by their first rows.
#pragma once

#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "read/links.hpp"
#include "read/table/outline.hpp"

namespace cpmtrace::tabular {

// The two events of "1-2", "(1, 2)" or "1 -> 2".
std::optional<std::pair<std::string_view, std::string_view>> split_arrow(std::string_view cell);

std::vector<std::string_view> column_cells(const Outline& table, std::size_t column);

bool is_empty_column(const Outline& table, std::size_t column);
bool holds_nonzero_digit(const Outline& table, std::size_t column);
// Numbers, with at most a few gaps.
bool holds_numbers(const Outline& table, std::size_t column);
// 1, 2, 3 and so on, or the same from 0.
bool counts_rows(const Outline& table, std::size_t column);
// A different text in each row.
bool holds_labels(const Outline& table, std::size_t column);
bool holds_codes(const Outline& table, std::size_t column);
bool holds_dates(const Outline& table, std::size_t column);
// Mostly arrows, which join up.
bool holds_arrows(const Outline& table, std::size_t column);
// Arrows that have lost their form: "1.2", "12", or the "2-Jan" that a spreadsheet makes of 1-2.
bool holds_spoilt_arrows(const Outline& table, std::size_t column);
// How well two columns read as the ends of arrows.
enum class EventFit {
  none,
  open,    // They join up and lead forwards, but there are several first or last events.
  closed,  // A network with one first and one last event.
};
EventFit fit_as_events(const Outline& table, std::size_t from, std::size_t to);
// Yes or no in every cell, and not only as 0 and 1.
bool holds_flags(const Outline& table, std::size_t column);
// Shares of 100 or of 1, as a column of progress has them: in round figures, or with
// `is_suspect` in any that reach past the middle.
bool holds_shares(const Outline& table, std::size_t column, bool is_suspect);

// How well a column reads as lists of the ids that `reader` has.
struct LinkFit {
  std::size_t lists = 0;    // Cells that name activities.
  std::size_t empty = 0;    // Cells that name none.
  std::size_t faults = 0;   // Cells that cannot be read.
  std::size_t numbers = 0;  // Cells that are just digits.
  bool points_up = false;   // Whether any names an earlier row.
  bool points_down = false;
  bool has_several = false;  // Whether any names more than one.
  bool cyclic = false;
};

LinkFit fit_as_links(const Outline& table, std::size_t column, LinkReader& reader);

}  // namespace cpmtrace::tabular
