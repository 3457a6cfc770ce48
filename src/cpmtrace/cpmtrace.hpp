#pragma once

/// @file
/// Reading and solving problems. To add a method, or to trace, render and mark, include
/// algorithm.hpp and pipeline.hpp too.

#include "cpmtrace/error.hpp"
#include "cpmtrace/problem_file.hpp"
#include "cpmtrace/solver.hpp"

/// Exact solvers for project networks, which report every step.
namespace cpmtrace {}
