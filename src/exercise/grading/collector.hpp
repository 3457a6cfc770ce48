// Reads the files that were handed in, wherever they come from. No file can stop the others.
#pragma once

#include "exercise/grading/grading.hpp"
#include "read/libraries.hpp"

namespace cpmtrace {

// Whether a file's name says that it is a zip archive.
bool is_archive(std::string_view path);

class Collector {
 public:
  // Keeps the first two references.
  Collector(const Libraries& libraries, const ColumnRoles& roles,
            std::function<void(std::size_t files)> on_progress)
      : libraries_(libraries), roles_(roles), on_progress_(std::move(on_progress)) {}

  // A file that was handed in, which may be an archive. `read` is called only if it is worth
  // opening.
  void add_file(const std::string& path, std::uint64_t size,
                const std::function<std::string()>& read) {
    take(path, size, true, read);
  }
  // All the files of a bulk download.
  void add_download(Archive& archive) { read_archive(archive, ""); }
  void refuse(const std::string& path, std::string fault);

  // In the order of their paths.
  std::vector<Submission> finish();

 private:
  void take(const std::string& path, std::uint64_t size, bool may_be_archive,
            const std::function<std::string()>& read);
  void read_archive(Archive& archive, const std::string& prefix);
  void read_own_archive(std::string bytes, const std::string& path);

  const Libraries& libraries_;
  const ColumnRoles& roles_;
  std::function<void(std::size_t)> on_progress_;
  std::vector<Submission> submissions_;
};

// A path in an archive, with `/` between folders and no `./` or `../` in front.
std::string tidy_path(std::string path);

}  // namespace cpmtrace
