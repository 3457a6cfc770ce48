#pragma once

#include "cli/command.hpp"
#include "cpmtrace/event.hpp"
#include "cpmtrace/project.hpp"
#include "cpmtrace/solution.hpp"

namespace cpmtrace::cli {

// The exit status for an answer. If the deadline is out of reach, standard error says why.
ExitStatus verdict_on(const Project& project, const Run& run, const Solution& solution);

}  // namespace cpmtrace::cli
