#include "system/submissions.hpp"

#include <algorithm>
#include <filesystem>

#include <zip.h>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "exercise/grading/upload_name.hpp"
#include "system/files.hpp"
#include "system/worksheet_file.hpp"

namespace cpmtrace {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t kMostWorksheetBytes = 2 * limits::kMebibyte;
// For an archive that one student handed in.
constexpr std::size_t kMostArchiveBytes = 32 * limits::kMebibyte;
constexpr zip_int64_t kMostArchiveEntries = 100;

std::string extension_of(const std::string& path) {
  return lower_case(fs::path(path).extension().string());
}

bool is_archive(const std::string& path) { return extension_of(path) == ".zip"; }

// Why a file is not worth opening; empty if it is.
std::string fault_at_a_glance(const std::string& path, std::uintmax_t bytes) {
  const std::string extension = extension_of(path);
  if (!extension.empty() &&
      is_one_of(extension, ".pdf|.jpg|.jpeg|.png|.heic|.doc|.docx|.odt|.rtf|.html|.tex|.rar|.7z")) {
    return fmt::format("a {} file cannot be marked; a worksheet is YAML, CSV or .xlsx", extension);
  }
  const std::size_t most = is_archive(path) ? kMostArchiveBytes : kMostWorksheetBytes;
  return bytes <= most ? ""
                       : fmt::format("it is over {} MiB, too large for a worksheet",
                                     most / limits::kMebibyte);
}

using Archive = std::unique_ptr<zip, void (*)(zip*)>;

class Collector {
 public:
  Collector(const std::vector<std::string>& skipped, const ColumnRoles& roles,
            const std::function<void(std::size_t)>& on_progress)
      : skipped_(skipped), roles_(roles), on_progress_(on_progress) {}

  std::vector<Submission> submissions;

  void read_folder(const fs::path& folder, const std::string& prefix) {
    for (const auto& entry : fs::directory_iterator(folder)) {
      const std::string path = prefix + entry.path().filename().string();
      if (is_clutter(path)) continue;
      try {
        read_entry(entry, path);
      } catch (const fs::filesystem_error& error) {
        refuse(path, "it cannot be opened: " + error.code().message());
      }
    }
  }

  void read_entry(const fs::directory_entry& entry, const std::string& path) {
    // A link out of an unpacked archive could point at the key.
    if (entry.is_symlink()) return refuse(path, "it is a link, and links are not followed");
    if (entry.is_directory()) {
      std::error_code absent;
      const auto is_this = [&](const std::string& other) {
        return fs::equivalent(entry.path(), other, absent);
      };
      if (std::none_of(skipped_.begin(), skipped_.end(), is_this)) read_folder(entry, path + '/');
      return;
    }
    if (!entry.is_regular_file()) return refuse(path, "it is not an ordinary file");
    take(path, entry.file_size(), true, [&] { return read_file(entry.path().string()); });
  }

  // Nothing is unpacked to disk, so the entries' names can do no harm.
  void read_archive(zip* archive, const std::string& prefix) {
    const zip_int64_t count = zip_get_num_entries(archive, 0);
    if (!prefix.empty() && count > kMostArchiveEntries) {
      throw InputError(
          fmt::format("the archive holds over {} files; unpack it", kMostArchiveEntries));
    }
    for (zip_int64_t index = 0; index < count; ++index) {
      zip_stat_t status;
      if (zip_stat_index(archive, index, 0, &status) != 0) continue;
      std::string path = status.name;
      std::replace(path.begin(), path.end(), '\\', '/');
      while (path.starts_with("./") || path.starts_with("../")) path.erase(0, path.find('/') + 1);
      if (path.ends_with('/') || is_clutter(path)) continue;
      take(prefix + path, status.size, prefix.empty(), [&] { return unpack(archive, status); });
    }
  }

 private:
  static std::string unpack(zip* archive, const zip_stat_t& status) {
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(
        zip_fopen_index(archive, status.index, 0), zip_fclose);
    std::string bytes(status.size + 1, '\0');
    if (!file || zip_fread(file.get(), bytes.data(), bytes.size()) !=
                     static_cast<zip_int64_t>(status.size)) {
      throw InputError("it cannot be unpacked, being damaged or locked by a password");
    }
    bytes.pop_back();
    return bytes;
  }

  void refuse(const std::string& path, std::string fault) {
    submissions.push_back({path, std::nullopt, std::move(fault)});
  }

  void take(const std::string& path, std::uintmax_t size, bool may_be_archive,
            const std::function<std::string()>& read) {
    on_progress_(submissions.size());
    if (std::string fault = fault_at_a_glance(path, size); !fault.empty()) {
      return refuse(path, std::move(fault));
    }
    try {
      if (!is_archive(path)) {
        submissions.push_back({path, worksheet_from_bytes(read(), printable(path), roles_)});
      } else if (may_be_archive) {
        read_archive_bytes(read(), path);
      } else {
        refuse(path, "it is an archive within an archive; unpack it");
      }
    } catch (const InputError& error) {
      refuse(path, error.line() == 0 ? error.message()
                                     : fmt::format("line {}: {}", error.line(), error.message()));
    } catch (const std::exception& error) {
      refuse(path, fmt::format("a fault in cpmtrace itself, please report it: {}", error.what()));
    }
  }

  void read_archive_bytes(const std::string& bytes, const std::string& path) {
    zip_source_t* data = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
    const Archive archive(data ? zip_open_from_source(data, ZIP_RDONLY, nullptr) : nullptr,
                          zip_discard);
    if (!archive) {
      zip_source_free(data);
      throw InputError("the archive is damaged");
    }
    const std::size_t before = submissions.size();
    read_archive(archive.get(), path + '/');
    if (submissions.size() == before) throw InputError("the archive is empty");
  }

  const std::vector<std::string>& skipped_;
  const ColumnRoles& roles_;
  const std::function<void(std::size_t)>& on_progress_;
};

}  // namespace

std::vector<Submission> read_submissions(const std::string& path,
                                         const std::vector<std::string>& skipped,
                                         const ColumnRoles& roles,
                                         const std::function<void(std::size_t)>& on_progress) {
  Collector collector(skipped, roles, on_progress);
  try {
    if (!fs::is_regular_file(path)) {
      collector.read_folder(path, "");
    } else if (!is_archive(path)) {
      collector.read_entry(fs::directory_entry(fs::canonical(path)),
                           fs::path(path).filename().string());
    } else if (const Archive archive(zip_open(path.c_str(), ZIP_RDONLY, nullptr), zip_discard);
               archive) {
      collector.read_archive(archive.get(), "");
    } else {
      throw InputError(printable(path), 0, "the archive is damaged; download it again");
    }
  } catch (const fs::filesystem_error& error) {
    throw InputError(printable(path), 0,
                     fmt::format("cannot be read: {}; name the folder or the .zip of submissions",
                                 error.code().message()));
  }
  auto submissions = std::move(collector.submissions);
  std::stable_sort(submissions.begin(), submissions.end(),
                   [](const Submission& a, const Submission& b) { return a.path < b.path; });
  return submissions;
}

}  // namespace cpmtrace
