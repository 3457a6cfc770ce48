#pragma once

#include <string>
#include <string_view>

namespace cpmtrace {

inline std::string replaced(std::string_view text, char old, std::string_view with) {
  std::string result;
  for (const char c : text) result += c == old ? with : std::string_view(&c, 1);
  return result;
}

}  // namespace cpmtrace
