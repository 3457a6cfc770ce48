// Finds the header of a table by its words.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "read/cells/cells.hpp"

namespace cpmtrace::tabular {

// From the top for a header, and from the bottom for a footer.
inline constexpr std::size_t kRowsSearched = 100;

// In a longer table, a row is not compared with all the others to tell what it is.
inline constexpr std::size_t kMostRowsCompared = 5000;

struct HeaderPlace {
  std::size_t row = 0;
  std::size_t height = 0;  // 0 if there is no header.
  std::vector<std::string> texts;
};

// The row, or pair of rows, that names the most roles, if it names at least two.
HeaderPlace known_header(const Cells& cells);

// The table with its rows as columns, if it has its headers down the side.
std::optional<Cells> turned_upright(const Cells& cells);

std::vector<std::string> texts_of(const Row& row);

// Whether a row that names no known role could still be a header.
bool could_be_header(const Row& row);

}  // namespace cpmtrace::tabular
