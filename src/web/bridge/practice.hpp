#pragma once

#include "marking/marking.hpp"
#include "web/bridge/bridge.hpp"

namespace cpmtrace::web {

// A request's `worksheet`, marked against its `problem`.
struct Work {
  explicit Work(const Tree& request);

  Project project;
  Worksheet worksheet;
  Marking marking;
};

}  // namespace cpmtrace::web
