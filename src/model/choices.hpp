#pragma once

#include "cpmtrace/problem.hpp"

namespace cpmtrace {

// Public names are nested, so that they cannot clash with a released program's own.
using Diagram = Problem::Diagram;
using Task = Problem::Task;

}  // namespace cpmtrace
