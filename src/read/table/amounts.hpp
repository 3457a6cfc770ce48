// Numbers as cells hold them: "3,5", "$1,200", "2 1/2 days".
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "cpmtrace/number.hpp"

namespace cpmtrace::tabular {

// A number taken apart. Its value may still depend on how its table writes numbers.
struct Amount {
  bool negative = false;
  std::string digits;     // Without the marks that certainly group thousands.
  char decimal_mark = 0;  // The table's decimal mark, if this number shows it.
  char unclear_mark = 0;  // The mark in 1,200 or 1.200, which `digits` keeps.
  Number fraction;        // The half of "2 1/2".
  Number scale = 1;       // The thousand of "12k".
  std::string_view currency;
  std::string_view unit;  // Of time. In "$5 per day" it is "days".
};

std::optional<Amount> split_amount(std::string_view text);

bool is_amount(std::string_view text);

inline bool has_nonzero_digit(std::string_view text) {
  return text.find_first_of("123456789") != std::string_view::npos;
}

// For telling rows and columns apart, before the table's ways with numbers are known. `is_money`
// takes the mark in 1,200 to group thousands.
std::optional<Number> rough_value(std::string_view text, bool is_money = false);

}  // namespace cpmtrace::tabular
