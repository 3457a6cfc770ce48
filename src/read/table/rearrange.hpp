// Brings layouts that save space on a page to one activity, or one setting, a row.
#pragma once

#include <optional>

#include "read/cells/cells.hpp"

namespace cpmtrace::tabular {

// A table printed in halves side by side, each under the same headers, becomes one.
std::optional<Cells> halves_stacked(const Cells& cells);

// Settings to the right of the activities move above the header. With `in_columns`, so does a
// column such as "Deadline" that has a value only in its first row.
std::optional<Cells> side_settings_lifted(const Cells& cells, bool in_columns);

// Markdown with its later tables of paths, risks and the like turned to prose.
std::optional<Cells> other_tables_set_aside(const Cells& cells);

// Typed text with its cells under their headers: where spaces have split a header into words, or
// runs of tabs line the columns up.
std::optional<Cells> realigned(const Cells& cells);

}  // namespace cpmtrace::tabular
