#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace cpmtrace {

// The number that a spreadsheet's binary value stands for: 1.1000000000000001 is 1.1, and
// 3.1666666666666665 is 19/6. Nothing if `stored` is not such a value.
std::optional<std::string> intended_number(std::string_view stored);

}  // namespace cpmtrace
