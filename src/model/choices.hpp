#pragma once

#include "cpmtrace/problem.hpp"

namespace cpmtrace {

// Public names are nested, so that they cannot clash with a released program's own.
using Diagram = Problem::Diagram;
using Task = Problem::Task;

inline bool is_about_arrows(Task task) {
  return task == Task::draw_network || task == Task::explain_dummies;
}

}  // namespace cpmtrace
