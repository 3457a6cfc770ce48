#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace cpmtrace {

// "did you mean 'after'?" if one of `known` is a slip of the hand away from `word`, else
// `otherwise`.
std::string suggestion(std::string_view word, const std::vector<std::string_view>& known,
                       std::string_view otherwise);

}  // namespace cpmtrace
