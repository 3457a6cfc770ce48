#pragma once

#include "document/document.hpp"

namespace cpmtrace {

// Booktabs tables that stay within `line_width`, in hundredths of an em at \small. Short ones stand
// side by side where they fit, and long ones break across pages.
std::string latex_tables(const std::vector<const Table*>& tables, std::size_t line_width);

}  // namespace cpmtrace
