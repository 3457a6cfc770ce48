// The columns that hold demands for resources.
#pragma once

#include "cpmtrace/problem_file.hpp"
#include "read/table/outline.hpp"
#include "read/table/roles.hpp"

namespace cpmtrace::tabular {

// Gives the role `demand` to each column whose header a resource of the options names.
void claim_demands(const Outline& table, const ReadOptions& options, Roles& roles);

// The resource of each column of demands, in the columns' order. A resource that no header names
// takes the next column that is left; a column that no resource takes is called by its header.
std::vector<Problem::Resource> resources_of(const Outline& table, const Roles& roles,
                                            const ReadOptions& options);

}  // namespace cpmtrace::tabular
