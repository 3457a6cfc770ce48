// Stored traces and worksheets name the events and dummies that these functions make, so their
// results are part of the file formats and must not change.
#pragma once

#include "model/links.hpp"

namespace cpmtrace {

struct BuiltNetwork {
  Network network;
  std::vector<Number> waits;  // The length of each dummy; empty if there is no lag or `not_before`.
};

// Orders the events, and joins several first or last ones by dummies. Refuses cycles.
BuiltNetwork network_from_arrows(const Problem& problem);

// Draws exactly the given precedences with few dummies. A lag or a `not_before` becomes a
// dummy that takes time.
BuiltNetwork network_from_links(const Problem& problem, const Links& links);

// Throws the error for a cycle of activities, given by their positions.
[[noreturn]] void refuse_cycle(const Problem& problem, std::vector<std::size_t> activities);

}  // namespace cpmtrace
