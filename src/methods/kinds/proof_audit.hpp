// Checks a trace's answer. Each throws a Finding at the first value that is at fault.
#pragma once

#include "cpmtrace/event.hpp"

namespace cpmtrace::checking {

void check_certificate(const Project& project, const Solution& solution);

// The answer's certificate, its path and its curve.
void check_proof(const Project& project, const Run& run, const Solution& solution,
                 const Solution& optimum);

}  // namespace cpmtrace::checking
