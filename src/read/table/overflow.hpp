// Rows with more cells than the header, as when "B,C" has no quotes round it.
#pragma once

#include <optional>
#include <string>

#include "read/links.hpp"
#include "read/table/outline.hpp"
#include "read/table/roles.hpp"

namespace cpmtrace::tabular {

// The `count` cells after column `list` belong to its list, and later columns have moved right.
struct Spill {
  std::size_t list = 0;
  std::size_t count = 0;

  std::size_t place_of(std::size_t column) const { return column > list ? column + count : column; }
};

class OverflowReader {
 public:
  // `links` is null in arrow form.
  OverflowReader(const Outline& table, const Roles& roles, LinkReader* links);

  // Throws InputError if the extra cells could be part of the data but fit nowhere.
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
  void note_possible_decimal(const Row& row);
  void leave_out(const Row& row, std::size_t first);

  const Outline& table_;
  const Roles& roles_;
  LinkReader* links_;
  std::optional<std::size_t> list_;  // The last column of links.
  std::size_t usual_size_ = 0;       // Of a row with no spill, counting empty cells.
  std::size_t usual_extent_ = 0;
  std::size_t plain_size_ = 0;  // Of the first row with an empty list, which may be short.
  std::size_t first_line_left_out_ = 0;
  std::string assumption_;
};

}  // namespace cpmtrace::tabular
