// The parts that the flow methods' openings share. An opening must be enough to carry out its
// method on any problem, so it gives every case and defines each term before it is used.
#pragma once

#include "cpmtrace/problem.hpp"
#include "document/document.hpp"

namespace cpmtrace {

// Tail and head, the time v and the span.
Text terms_of_arcs();
// What a labelling is and when it ends, and the cut with the arcs that leave and enter it.
Text terms_of_labelling();
// The order in which we label, and how a path is written. `invariant` is what no order changes.
Paragraph labelling_conventions(std::string_view invariant);

// The three goals of crashing, and where each ends it.
Text when_crashing_ends();

// What differs between the sweep in money and the sweep in work.
struct SweepWords {
  Text going_on;    // "While the deadline is not met".
  Text last_limit;  // On delta, besides those of the arcs.
  Text change;      // What a compression does to the cost or the work.
  Text answer;
};

// All the rules of the sweep, for a reader who has been told d, D and c.
void add_sweep_rules(Section& section, const SweepWords& words);

}  // namespace cpmtrace
