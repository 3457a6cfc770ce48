// What explains a network figure: its legend, and its description for screen readers.
#pragma once

#include "figure/arrows/symbols.hpp"
#include "figure/legend.hpp"

namespace cpmtrace::figure {

ArcKind kind_of(const Project& project, ArcIndex arc);
Compartments compartments_of(const Project& project, const Scene& scene);

Legend legend_of(const Project& project, const Scene& scene);

// Such as "Event 3" and "Activity A, from 1 to 4".
std::string node_title(const Project& project, NodeIndex node);
std::string arc_title(const Project& project, ArcIndex arc);
std::string description_of(const Project& project, const Scene& scene);

}  // namespace cpmtrace::figure
