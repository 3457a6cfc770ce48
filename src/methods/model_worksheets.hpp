// The worksheets that go out with a problem.
#pragma once

#include "cpmtrace/solver.hpp"
#include "worksheet/worksheet.hpp"

namespace cpmtrace {

// Commented YAML to fill in. It is made without solving, so it cannot give anything away.
// With a student's id, it is worded for handing in.
std::string blank_worksheet(const Project& project, const SolverOptions& options = {},
                            const std::string& student = "");

// The textbook solver's steps and answer. worksheet_yaml() writes it out.
Worksheet solved_worksheet(const Project& project, const SolverOptions& options = {});

}  // namespace cpmtrace
