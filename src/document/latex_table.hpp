#pragma once

#include "document/document.hpp"

// Widths are in hundredths of an em at \small.
namespace cpmtrace {

// Booktabs tables that stay within `line_width`. Short ones stand side by side where they fit, and
// long ones break across pages.
std::string latex_tables(const std::vector<const Table*>& tables, std::size_t line_width);

// The same as one box of their natural width, each table below the last.
std::string latex_stacked_tables(const std::vector<const Table*>& tables, std::size_t line_width);

struct TableExtent {
  std::size_t width = 0;  // An upper bound.
  std::size_t lines = 0;  // With the header and the rules.
};

TableExtent extent_of(const Table& table, std::size_t line_width);

}  // namespace cpmtrace
