// A repeated header may start the next page of one table, or another problem.
#pragma once

#include "read/plan.hpp"
#include "read/table/outline.hpp"

namespace cpmtrace::tabular {

// The repeated header below which the rows look like a network of their own, if there is one.
std::optional<Outline::RepeatedHeader> start_of_second_problem(const Outline& table,
                                                               const Plan& plan);

}  // namespace cpmtrace::tabular
