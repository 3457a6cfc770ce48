#include "system/submissions.hpp"

#include <algorithm>
#include <filesystem>

#include "base/format.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "exercise/grading/collector.hpp"
#include "exercise/grading/upload_name.hpp"
#include "system/files.hpp"
#include "system/libraries.hpp"

namespace cpmtrace {
namespace {

namespace fs = std::filesystem;

struct FolderWalker {
  void read_folder(const fs::path& folder, const std::string& prefix) const {
    for (const auto& entry : fs::directory_iterator(folder)) {
      const std::string path = prefix + entry.path().filename().string();
      if (is_clutter(path)) continue;
      try {
        read_entry(entry, path);
      } catch (const fs::filesystem_error& error) {
        collector.refuse(path, "it cannot be opened: " + error.code().message());
      }
    }
  }

  void read_entry(const fs::directory_entry& entry, const std::string& path) const {
    // A link out of an unpacked archive could point at the key.
    if (entry.is_symlink())
      return collector.refuse(path, "it is a link, and links are not followed");
    if (entry.is_directory()) {
      std::error_code absent;
      const auto is_this = [&](const std::string& other) {
        return fs::equivalent(entry.path(), other, absent);
      };
      if (std::none_of(skipped.begin(), skipped.end(), is_this)) read_folder(entry, path + '/');
      return;
    }
    if (!entry.is_regular_file()) return collector.refuse(path, "it is not an ordinary file");
    collector.add_file(path, entry.file_size(), [&] { return read_file(entry.path().string()); });
  }

  Collector& collector;
  const std::vector<std::string>& skipped;
};

}  // namespace

std::vector<Submission> read_submissions(const std::string& path,
                                         const std::vector<std::string>& skipped,
                                         const ColumnRoles& roles,
                                         const std::function<void(std::size_t)>& on_progress) {
  Collector collector(system_libraries(), roles, on_progress);
  const FolderWalker walker{collector, skipped};
  try {
    if (!fs::is_regular_file(path)) {
      walker.read_folder(path, "");
    } else if (!is_archive(path)) {
      walker.read_entry(fs::directory_entry(fs::canonical(path)),
                        fs::path(path).filename().string());
    } else if (const auto archive = open_archive_file(path)) {
      collector.add_download(*archive);
    } else {
      throw InputError(printable(path), 0, "the archive is damaged; download it again");
    }
  } catch (const fs::filesystem_error& error) {
    throw InputError(printable(path), 0,
                     fmt::format("cannot be read: {}; name the folder or the .zip of submissions",
                                 error.code().message()));
  }
  return collector.finish();
}

}  // namespace cpmtrace
