#pragma once

#include <string_view>

namespace cpmtrace {

// Columns on a terminal. wcwidth() would depend on the locale.
std::size_t display_width(char32_t character);
std::size_t display_width(std::string_view text);

}  // namespace cpmtrace
