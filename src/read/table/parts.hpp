// A repeated header may start the next page of one table, or another problem.
#pragma once

#include "cpmtrace/problem.hpp"
#include "read/table/outline.hpp"

namespace cpmtrace::tabular {

// Throws InputError if the rows below a repeated header look like a network of their own.
void refuse_separate_problems(const Outline& table, const Problem& problem);

}  // namespace cpmtrace::tabular
