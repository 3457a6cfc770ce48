#pragma once

#include "figure/arrows/dot.hpp"

namespace cpmtrace {

// Runs `dot` from PATH, without a shell and with a time limit. For many networks, pass this to
// laid_out_together(), which needs only one process.
LayoutEngine graphviz_layout();

}  // namespace cpmtrace
