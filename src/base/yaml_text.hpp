#pragma once

#include <string>
#include <string_view>

namespace cpmtrace {

// `text` as a key or value, even inside brackets. It is plain if readers of YAML 1.1 and 1.2 both
// take it as that text or as the integer so written, and otherwise in double quotes.
std::string yaml_scalar(std::string_view text);

}  // namespace cpmtrace
