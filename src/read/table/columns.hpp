// Cells to columns: what each column holds, by --columns, its header or its content, in that order.
#pragma once

#include <string>
#include <string_view>

#include "read/table/outline.hpp"
#include "read/table/roles.hpp"

namespace cpmtrace::tabular {

// Every column has a role in the result. Throws InputError unless just one reading makes sense.
Roles assign_roles(const Outline& table, std::string_view columns_option);

// Fills in what headers leave open: the ids, the links and the durations.
void infer_roles(const Outline& table, Roles& roles);

// "'Dauer'", or "column 3" if it has no header.
std::string column_label(const Outline& table, std::size_t column);

// An error at the header that ends by saying how to use --columns.
[[noreturn]] void refuse_columns(const Outline& table, const std::string& fault,
                                 const std::string& example = "id,duration,after");

// As --columns takes it: "after=3".
std::string pinned(Role role, std::size_t column);

}  // namespace cpmtrace::tabular
