#pragma once

#include <cstdint>
#include <string_view>

namespace cpmtrace {

// FNV-1a. Unlike std::hash it is the same everywhere; seeds and stored names depend on that.
inline std::uint64_t stable_hash(std::string_view text) {
  std::uint64_t hash = 0xcbf29ce484222325U;
  for (const char c : text) hash = (hash ^ static_cast<unsigned char>(c)) * 0x100000001b3U;
  return hash;
}

}  // namespace cpmtrace
