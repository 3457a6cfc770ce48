// The hidden list by which a folder of results knows which of its files we wrote.
#pragma once

#include <map>
#include <string>

#include "base/format.hpp"
#include "base/hash.hpp"

namespace cpmtrace {

inline constexpr std::string_view kFileListFormat = "cpmtrace-files/1";

// From each file's path to the digest of its content.
using FileList = std::map<std::string, std::string>;

inline std::string digest_of(std::string_view content) {
  return fmt::format("{:016x}", stable_hash(content));
}

// `purpose` is one word, such as "exercise".
inline std::string file_list_name(std::string_view purpose) {
  return fmt::format(".cpmtrace-{}-files", purpose);
}

inline std::string file_list_text(const FileList& files) {
  std::string list = fmt::format("{}\n", kFileListFormat);
  for (const auto& [path, digest] : files) list += fmt::format("{} {}\n", digest, path);
  return list;
}

}  // namespace cpmtrace
