// The ways in which text is laid out as a table. cells_from_text chooses among them.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "read/cells/cells.hpp"

namespace cpmtrace {

// CSV and its kin, at `cells.separator`, with the quoting of RFC 4180. A quotation mark that is
// never closed is an error if `strict`, and else plain text.
void split_delimited(std::string_view text, std::size_t first_line, bool strict, Cells& cells);

// Whether a line such as |---|---| is among the first of `text`.
bool has_markdown_rule(std::string_view text);
void split_markdown(std::string_view text, Cells& cells);

// `text` with bars and dashes, if it opens with the corner of a box, as programs print tables.
std::optional<std::string> box_as_markdown(std::string_view text);

// Columns that are lined up with spaces, or else words.
void split_at_spaces(std::string_view text, Cells& cells);

}  // namespace cpmtrace
