// Tells the rows that sum up others from those that are work.
#pragma once

#include "cpmtrace/problem_file.hpp"
#include "read/links.hpp"
#include "read/plan.hpp"
#include "read/table/outline.hpp"
#include "read/table/roles.hpp"

namespace cpmtrace::tabular {

// Sets the parents and headings of `plan`, which has the table's ids and links but no numbers yet.
// `ids` finds the rows. Throws Ambiguity if a row could be a summary or work.
void find_summaries(const Outline& table, const Roles& roles, LinkReader& ids,
                    const ReadOptions& options, Plan& plan);

}  // namespace cpmtrace::tabular
