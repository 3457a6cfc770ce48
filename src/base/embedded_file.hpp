#pragma once

#include <span>
#include <string_view>

namespace cpmtrace {

// A file that embed.cmake has compiled into the program.
struct EmbeddedFile {
  std::string_view name;
  std::string_view content;
};

}  // namespace cpmtrace
