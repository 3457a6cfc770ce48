#pragma once

#include "methods/pert/findings.hpp"

namespace cpmtrace::pert {

// The paths that PERT's rule leaves out of account.
struct RivalPaths {
  // The date at which they are compared: the deadline, or else that of the other questions.
  std::optional<Number> date;
  // The critical path, the next longest, and the one with the least chance, if that is another.
  std::vector<UncertainPath> shown;
  std::size_t riskiest = 0;  // Within `shown`.
  std::size_t compared = 0;
  bool compared_all = true;
};

RivalPaths rival_paths(const UncertainProject& project, const Findings& findings);

}  // namespace cpmtrace::pert
