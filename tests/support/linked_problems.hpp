// Problems with lags, for tests.
#pragma once

#include "base/random.hpp"
#include "cpmtrace/problem.hpp"

namespace cpmtrace::testing {

// A link as the test made it, so that an oracle need not trust our reading of its text.
struct MadeLink {
  std::size_t from = 0;
  std::size_t to = 0;
  std::string type;  // "FS", "SS", "FF" or "SF".
  int lag = 0;
};

struct LinkedProblem {
  Problem problem;
  std::vector<MadeLink> links;
};

enum class LinkMix { plain, fixed_arcs, all };

// Whole numbers, with zero times, several links on one pair, and `not_before` unless it is plain.
// The file's order is not that of the links.
LinkedProblem random_linked_problem(Random& random, LinkMix mix, int most_activities = 10);

}  // namespace cpmtrace::testing
