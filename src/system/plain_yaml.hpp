#pragma once

#include <optional>
#include <string_view>

#include "base/tree.hpp"

namespace cpmtrace {

// Reads YAML as cpmtrace writes it, many times as fast as yaml-cpp and to the same tree: a map of
// indented maps and lists, with brackets that wrap only after a comma, and values without escapes.
// Anything else, faults included, gives nothing and is left to yaml-cpp.
std::optional<Tree> parse_plain_yaml(std::string_view text, std::size_t first_line = 1);

}  // namespace cpmtrace
