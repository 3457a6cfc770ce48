#pragma once

#include <string>
#include <string_view>

namespace cpmtrace {

// A zip archive in memory, uncompressed and undated, so that it is the same on every run. For
// archives under 4 GiB with under 65,536 files.
class ZipWriter {
 public:
  void add(std::string_view name, std::string_view content);
  std::string bytes() const;

 private:
  std::string files_;
  std::string directory_;
  std::size_t count_ = 0;
};

}  // namespace cpmtrace
