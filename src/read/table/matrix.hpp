// Dependency matrices: a row and a column for each activity, or for each event.
#pragma once

#include <optional>

#include "cpmtrace/problem_file.hpp"
#include "read/cells/cells.hpp"

namespace cpmtrace::tabular {

// Whether the row lists across the ids that the rows below it have down the side.
bool heads_matrix(const Cells& cells, std::size_t row);

// A matrix of marks as a table with lists of activities, or one of durations as a table of arrows.
std::optional<Cells> matrix_listed(const Cells& cells, const ReadOptions& options);

}  // namespace cpmtrace::tabular
