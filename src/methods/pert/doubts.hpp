// Where PERT's rule misleads.
#pragma once

#include "methods/pert/working.hpp"

namespace cpmtrace::pert {

// The near-critical paths, with their own chances.
Section rivals_section(const Working& working);
// That a path other than the critical one is the greater risk. Empty if none is.
Text rival_warning(const Working& working);

Section simulation_section(const Working& working, const Simulation& simulation,
                           Illustrator& illustrator);
std::optional<Figure> simulation_figure(const Working& working, const Simulation& simulation,
                                        Illustrator& illustrator);

}  // namespace cpmtrace::pert
