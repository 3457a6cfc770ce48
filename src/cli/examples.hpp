// The tutorials' files, which are compiled into the program.
#pragma once

#include <optional>
#include <string>

#include "base/embedded_file.hpp"

namespace cpmtrace {

std::span<const EmbeddedFile> example_files();

namespace cli {

// The file's name without its extension.
std::string_view example_name(const EmbeddedFile& file);

std::optional<std::string> example_called(std::string_view name);

// The example that a command's argument means: a bare name for which there is no file.
std::optional<std::string> example_meant_by(const std::string& path);

}  // namespace cli
}  // namespace cpmtrace
