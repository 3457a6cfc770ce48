#pragma once

#include "marking/method_rules.hpp"
#include "web/bridge/bridge.hpp"

namespace cpmtrace::web {

// A request's `worksheet`, marked against its `problem`.
struct Work {
  explicit Work(const Tree& request);

  const MethodRules& rules() const;

  // On the student's own events, once a network has been drawn.
  const Project& shown() const { return own ? *own : project; }

  Project project;
  Worksheet worksheet;
  Marking marking;  // In assessment it holds no verdict, and nothing that was reached.
  Run run;
  bool is_assessment = false;
  std::optional<Project> own;
};

}  // namespace cpmtrace::web
