// Brings layouts that save space on a page to one activity, or one setting, a row.
#pragma once

#include <optional>

#include "read/cells/cells.hpp"

namespace cpmtrace::tabular {

// A table printed in halves side by side, each under the same headers, becomes one; unless
// `columns_option` is about more than one half.
std::optional<Cells> halves_stacked(const Cells& cells, std::string_view columns_option);

// Settings to the right of the activities move above the header. With `in_columns`, so does a
// column such as "Deadline" that has a value only in its first row.
std::optional<Cells> side_settings_lifted(const Cells& cells, bool in_columns);

// A cell that is merged over several activities stands in each of them.
std::optional<Cells> merged_cells_filled(const Cells& cells);

// Typed text with its cells under their headers: where spaces have split a header into words, where
// runs of tabs line the columns up, or where row numbers have no header.
std::optional<Cells> realigned(const Cells& cells);

}  // namespace cpmtrace::tabular
