// A flow on the arrows, told without their dummies and waits: as what passes along each link.
#pragma once

#include <functional>
#include <optional>

#include "cpmtrace/project.hpp"
#include "cpmtrace/solution.hpp"

namespace cpmtrace {

struct LinkFlow {
  std::optional<ArcIndex> from;  // None for the start of the project.
  std::optional<ArcIndex> to;    // None for its end.
  Number amount;
};

std::vector<LinkFlow> link_flows(const Project& project, const Flow& flow);

// The longest way between two events at normal times, over the arcs that may be crossed.
std::optional<std::vector<ArcIndex>> longest_chain(const Project& project, NodeIndex first,
                                                   NodeIndex last,
                                                   const std::function<bool(ArcIndex)>& may_cross);

// Sends it by the longest way through dummies and waits, which gives the best bound. False if there
// is no such link.
bool add_link_flow(const Project& project, const LinkFlow& link, Flow& flow);

}  // namespace cpmtrace
