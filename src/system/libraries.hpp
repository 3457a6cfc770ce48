#pragma once

#include "read/libraries.hpp"

namespace cpmtrace {

const Libraries& system_libraries();

// Null if the file is no zip archive.
std::unique_ptr<Archive> open_archive_file(const std::string& path);

}  // namespace cpmtrace
