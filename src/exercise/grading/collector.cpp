#include "exercise/grading/collector.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "exercise/grading/upload_name.hpp"
#include "worksheet/worksheet_bytes.hpp"

namespace cpmtrace {
namespace {

constexpr std::size_t kMostWorksheetBytes = 2 * limits::kMebibyte;
// For an archive that one student handed in.
constexpr std::size_t kMostArchiveBytes = 32 * limits::kMebibyte;
constexpr std::size_t kMostArchiveEntries = 100;

std::string extension_of(std::string_view path) {
  const std::size_t dot = path.find_last_of("./");
  return dot == kNowhere || path[dot] == '/' ? "" : lower_case(path.substr(dot));
}

// Why a file is not worth opening; empty if it is.
std::string fault_at_a_glance(const std::string& path, std::uint64_t bytes) {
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

}  // namespace

bool is_archive(std::string_view path) { return extension_of(path) == ".zip"; }

std::string tidy_path(std::string path) {
  std::replace(path.begin(), path.end(), '\\', '/');
  while (path.starts_with("./") || path.starts_with("../")) path.erase(0, path.find('/') + 1);
  return path;
}

void Collector::refuse(const std::string& path, std::string fault) {
  submissions_.push_back({path, std::nullopt, std::move(fault)});
}

std::vector<Submission> Collector::finish() {
  std::stable_sort(submissions_.begin(), submissions_.end(),
                   [](const Submission& a, const Submission& b) { return a.path < b.path; });
  return std::move(submissions_);
}

void Collector::take(const std::string& path, std::uint64_t size, bool may_be_archive,
                     const std::function<std::string()>& read) {
  on_progress_(submissions_.size());
  if (std::string fault = fault_at_a_glance(path, size); !fault.empty())
    return refuse(path, std::move(fault));
  try {
    if (!is_archive(path)) {
      submissions_.push_back(
          {path, worksheet_from_bytes(read(), printable(path), roles_, libraries_)});
    } else if (may_be_archive) {
      read_own_archive(read(), path);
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

void Collector::read_archive(Archive& archive, const std::string& prefix) {
  for (std::size_t index = 0; index < archive.count(); ++index) {
    const Archive::File file = archive.file(index);
    const std::string path = tidy_path(file.path);
    if (path.empty() || path.ends_with('/') || is_clutter(path)) continue;
    take(prefix + path, file.size, prefix.empty(), [&] {
      if (auto bytes = archive.unpack(index)) return std::move(*bytes);
      throw InputError("it cannot be unpacked, being damaged or locked by a password");
    });
  }
}

void Collector::read_own_archive(std::string bytes, const std::string& path) {
  const std::unique_ptr<Archive> archive = libraries_.open_archive(std::move(bytes));
  if (!archive) throw InputError("the archive is damaged");
  if (archive->count() > kMostArchiveEntries)
    throw InputError(
        fmt::format("the archive holds over {} files; unpack it", kMostArchiveEntries));
  const std::size_t before = submissions_.size();
  read_archive(*archive, path + '/');
  if (submissions_.size() == before) throw InputError("the archive is empty");
}

}  // namespace cpmtrace
