#pragma once

#include <string>

namespace cpmtrace {

// If the file is large, asks for the heap to come in huge pages: page faults are otherwise a third
// of the time to solve it. This sets how the whole process allocates, so only a program may call
// it. It does nothing except on Linux with glibc.
void prefer_large_pages_for(const std::string& path);

}  // namespace cpmtrace
