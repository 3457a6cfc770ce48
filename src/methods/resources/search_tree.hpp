// The nodes of a search as steps, in words, and as a tree.
#pragma once

#include "methods/resources/resource_story.hpp"
#include "methods/resources/search.hpp"

namespace cpmtrace {

// A search's steps tell this many nodes one by one.
inline constexpr std::size_t kNodesTold = 120;

void add_bound(const Project& project, const NodeBound& bound, GeneralStep& step);
// `best` is the length to beat, or the horizon if the caller adds a `limit` and its `resource`.
GeneralStep node_step(const Project& project, const SearchNode& node, const Number& best);

// A few words for the tree, or a sentence with the arithmetic.
Text bound_reason(const ScheduleStep& at, bool in_full);
StepStory node_story(const ScheduleStep& at);
void illustrate_node(const ScheduleStep& at, figure::ResourceScene& scene);
// "The search visited 11 nodes."
Text search_effort(const Number& nodes);

// One for each search whose nodes the run has told.
std::vector<Section> tree_sections(const Telling& telling);

}  // namespace cpmtrace
