// How solve() and make_solver() run a method.
#pragma once

#include <stdexcept>

#include "methods/descriptor.hpp"

namespace cpmtrace {

// A solver broke the rules of the interface, or gave an answer that does not hold.
class MethodFault : public std::logic_error {
 public:
  using std::logic_error::logic_error;
};

// The proved optimum, to set beside an answer that has no proof. Nothing where the answer has one,
// or where its method asks another question.
std::optional<Solution> optimum_beside(const Project& project, const Run& run,
                                       const Solution& solution);

}  // namespace cpmtrace
