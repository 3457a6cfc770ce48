// Cells to columns: what each column holds, by --columns, its header or its content, in that order.
#pragma once

#include <string>

#include "cpmtrace/problem_file.hpp"
#include "read/table/outline.hpp"
#include "read/table/readings.hpp"
#include "read/table/roles.hpp"

namespace cpmtrace::tabular {

// Every column has a role in the result. Throws InputError unless just one reading makes sense.
// With `is_linked_elsewhere` another table has the precedences.
Roles assign_roles(const Outline& table, const ReadOptions& options, bool is_linked_elsewhere);

// Fills in what headers leave open: the ids, the links and the durations.
void infer_roles(const Outline& table, Roles& roles, bool needs_links, bool needs_durations);
// Whether the content alone shows lists of activities, or arrows.
bool shows_precedences(const Outline& table);

// "'Dauer'", or "column 3" if it has no header.
std::string column_label(const Outline& table, std::size_t column);

// An error at the header that ends by saying how to use --columns.
[[noreturn]] void refuse_columns(const Outline& table, const std::string& fault,
                                 const std::string& example = "id,duration,after");
// An Ambiguity at the header, between these values of --columns.
[[noreturn]] void doubt_columns(const Outline& table, const std::string& doubt,
                                const std::vector<std::string>& choices);

// One between the problem in the columns before `second`, and that in those from there to `end`.
[[noreturn]] void doubt_side_by_side(const Outline& table, std::size_t second, std::size_t end);

// As --columns takes it: "after=3".
std::string pinned(Role role, std::size_t column);

}  // namespace cpmtrace::tabular
