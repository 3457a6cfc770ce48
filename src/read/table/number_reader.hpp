// Gives cells their values, and sees that one table keeps to one way of writing them.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "cpmtrace/number.hpp"
#include "read/cells/cells.hpp"
#include "read/table/amounts.hpp"
#include "read/table/time_units.hpp"

namespace cpmtrace::tabular {

// Which decimal marks some numbers have shown.
struct MarksSeen {
  bool point = false;
  bool comma = false;
};

// A column of numbers, or one setting.
struct Quantity {
  std::string_view name;
  bool money = false;
  bool per_time = false;    // Money for each unit of time.
  std::string_view unit{};  // Of time, for a cell that names none.
  MarksSeen marks{};
};

class NumberReader {
 public:
  NumberReader(const Cells& cells, const ReadOptions& options)
      : cells_(cells), units_(cells.source, options) {}

  // Show it every cell first: 3,5 anywhere tells what 1,200 means, and "2 days" what "1 week" does.
  void observe(std::string_view text, CellType type, Quantity& quantity, std::size_t line);
  // Nothing for an empty cell or a dash.
  std::optional<Number> read(std::string_view text, CellType type, const Quantity& quantity,
                             std::size_t line);

  TimeUnits& units() { return units_; }
  // How the first number such as 1,200 was read, if only custom could decide; else empty.
  const std::string& assumption() const { return assumption_; }

 private:
  bool groups_thousands(const Amount& amount, std::string_view text, const Quantity& quantity,
                        std::size_t line);
  Number in_smallest_unit(Number value, std::string_view unit, const Quantity& quantity,
                          std::size_t line) const;
  std::optional<bool> customarily_groups(const Amount& amount, bool money) const;

  const Cells& cells_;
  MarksSeen marks_;
  TimeUnits units_;
  std::string_view currency_;
  std::string assumption_;
};

// Refuses a cell that a spreadsheet has turned into a date.
void refuse_date(CellType type, std::string_view what, const std::string& source, std::size_t line);

}  // namespace cpmtrace::tabular
