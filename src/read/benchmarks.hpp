// The files of the project-scheduling libraries. Their resources are left out.
#pragma once

#include <string>
#include <string_view>

#include "cpmtrace/problem.hpp"

namespace cpmtrace {

// PSPLIB's single-mode .sm.
bool looks_like_psplib(std::string_view text);
Problem problem_from_psplib(std::string_view text, const std::string& source,
                            bool with_resources = false);

// Patterson's .rcp.
bool looks_like_patterson(std::string_view text);
Problem problem_from_patterson(std::string_view text, const std::string& source,
                               bool with_resources = false);

}  // namespace cpmtrace
