// Pieces of the sentences that explain a mistake.
#pragma once

#include "marking/path_reading.hpp"
#include "methods/flow/rules/progress.hpp"

namespace cpmtrace::checking {

// An activity's id, or words for a dummy or the return arc.
Text arc_words(const Project& project, ArcIndex arc);
// "A, B and C".
Text arcs_words(const Project& project, const std::vector<ArcIndex>& arcs);
// The activities in order, without dummies.
Text path_words(const Project& project, const std::vector<ArcIndex>& arcs);
// "{1, 2}".
Text set_words(const Network& network, const NodeSet& set);
Names names_in(const Network& network, const NodeSet& set);
// The events that a path visits. A cover's cycle starts and ends at its location's tail.
Names events_on(const Network& network, const SearchBegan& search,
                const std::vector<Crossing>& path);

// Q or q.
Text flow_symbol(const Rules& rules);
// Why a label cannot, or can, pass.
Text why_closed(const Rules& rules, const Position& at, const Way& way);
Text why_open(const Rules& rules, const Position& at, const Crossing& crossing);
// "adds 8 to the cost for each unit of time".
Text rate_words(const Rules& rules, const Number& rate);

// A right step by labelling, as a sentence.
Text advice(const Rules& rules, Position at, bool with_paths);

}  // namespace cpmtrace::checking
