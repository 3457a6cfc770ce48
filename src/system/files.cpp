#include "system/files.hpp"

#include <array>
#include <cerrno>
#include <climits>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <optional>
#include <ostream>
#include <utility>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "system/file_descriptor.hpp"
#include "system/temporaries.hpp"

namespace cpmtrace {
namespace {

constexpr std::size_t kBlockBytes = 65536;

int duplicate(int number) { return fcntl(number, F_DUPFD_CLOEXEC, 0); }

[[noreturn]] void refuse_reading(const std::string& path, int error) {
  throw InputError(display_name(path), 0,
                   error == ENOENT   ? "there is no such file; check its name and folder"
                   : error == EISDIR ? "this is a folder; name a file in it"
                                     : fmt::format("cannot be read: {}", std::strerror(error)));
}

void check_size(const std::string& path, std::uintmax_t bytes) {
  if (bytes <= limits::kFileBytes) return;
  throw InputError(display_name(path), 0,
                   fmt::format("the file is larger than the limit of {} MiB; is it the right one?",
                               limits::kFileBytes / limits::kMebibyte));
}

// With its final slash; empty for the current folder.
std::string folder_of(const std::string& path) { return path.substr(0, path.rfind('/') + 1); }

// Follows links even to a file that does not exist yet.
std::string link_target(std::string path) {
  constexpr int kMostLinks = 40;
  std::array<char, PATH_MAX> target{};
  for (int k = 0; k < kMostLinks; ++k) {
    const ssize_t length = readlink(path.c_str(), target.data(), target.size());
    if (length <= 0) break;
    path = target[0] == '/' ? "" : folder_of(path);
    path.append(target.data(), static_cast<std::size_t>(length));
  }
  return path;
}

// Renaming over these would replace the file that the shell redirected them to.
int inherited_descriptor(std::string_view path) {
  if (path.empty() || path == "-" || path == "/dev/stdout") return STDOUT_FILENO;
  if (path == "/dev/stderr") return STDERR_FILENO;
  for (const std::string_view folder : {"/dev/fd/", "/proc/self/fd/"}) {
    if (!path.starts_with(folder)) continue;
    const std::string_view number = path.substr(folder.size());
    if (is_digits(number) && number.size() < 6) return std::stoi(std::string(number));
  }
  return -1;
}

}  // namespace

std::string display_name(const std::string& path) {
  return path == "-" ? "standard input" : printable(path);
}

std::string why_not_written(int error) {
  if (error == ENOENT) return "its folder does not exist; create that first";
  if (error == EISDIR) return "it is a folder; name a file in it";
  if (error == ENOSPC) return "the disk is full; free some space, or write to another disk";
  if (error == EDQUOT)
    return "your share of the disk is full; free some space, or write to another disk";
  if (error == EFBIG)
    return "it is larger than the disk or a limit on files allows; write to another disk";
  return std::strerror(error);
}

std::string temporary_folder() {
  const char* const chosen = std::getenv("TMPDIR");
  return chosen != nullptr && *chosen != '\0' ? chosen : "/tmp";
}

void refuse_temporary_folder(int error) {
  const bool is_full = error == ENOSPC || error == EDQUOT || error == EFBIG;
  throw InputError(
      printable(temporary_folder()), 0,
      fmt::format("a temporary file cannot be written here: {}; {}set TMPDIR to another folder",
                  is_full ? "the disk is full" : std::strerror(error),
                  is_full ? "free some space, or " : ""));
}

std::string read_file(const std::string& path) {
  if (path.empty()) throw InputError("a file name is empty; name a file, or - for standard input");
  FileDescriptor file;
  struct stat status {};
  if (!file.adopt(path == "-" ? duplicate(STDIN_FILENO)
                              : open(path.c_str(), O_RDONLY | O_CLOEXEC)) ||
      fstat(file.number(), &status) != 0) {
    refuse_reading(path, errno);
  }
  std::string bytes;
  if (S_ISREG(status.st_mode)) {
    check_size(path, static_cast<std::uintmax_t>(status.st_size));
    bytes.reserve(static_cast<std::size_t>(status.st_size));
  }
  std::array<char, kBlockBytes> block{};
  while (const ssize_t count = read(file.number(), block.data(), block.size())) {
    if (count < 0 && errno == EINTR) continue;
    if (count < 0) refuse_reading(path, errno);
    const std::string_view part(block.data(), static_cast<std::size_t>(count));
    check_size(path, bytes.size() + part.size());
    bytes += part;
    // No text has a block of zeros, so there is no need to wait for the rest.
    if (bytes.size() == kBlockBytes && bytes.find_first_not_of('\0') == std::string::npos) break;
  }
  return bytes;
}

class OutputFile::Writer : public std::streambuf {
 public:
  explicit Writer(const std::string& path)
      : name_(path.empty() || path == "-" ? "standard output" : printable(path)) {
    setp(block_.data(), block_.data() + block_.size());
    stream_.imbue(std::locale::classic());
    stream_.exceptions(std::ios::badbit);
    struct stat status {};
    if (const int inherited = inherited_descriptor(path); inherited >= 0) {
      std::fflush(stdout);
      check(file_.adopt(duplicate(inherited)));
    } else if (stat(path.c_str(), &status) != 0) {
      check(errno == ENOENT);
      open_temporary(path);
    } else if (S_ISREG(status.st_mode)) {
      check(access(path.c_str(), W_OK) == 0);
      open_temporary(path);
      fchmod(file_.number(), status.st_mode & 0777);  // Some file systems have no modes.
    } else {
      check(file_.adopt(open(path.c_str(), O_WRONLY | O_CLOEXEC)));
    }
  }

  ~Writer() override {
    if (!temporary_.empty()) unlink(temporary_.c_str());
  }

  std::ostream& stream() { return stream_; }

  void commit() {
    drain();
    check(file_.close());
    if (temporary_.empty()) return;
    check(std::rename(temporary_.c_str(), target_.c_str()) == 0);
    temporary_.clear();
  }

 private:
  void open_temporary(const std::string& path) {
    target_ = link_target(path);
    for (int attempt = 0;; ++attempt) {
      temporary_ = fmt::format("{}.cpmtrace-{}-{}.tmp", folder_of(target_), getpid(), attempt);
      listed_.emplace(temporary_);
      if (file_.adopt(open(temporary_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666)))
        return;
      check(errno == EEXIST);
    }
  }

  void check(bool succeeded) const {
    if (succeeded) return;
    throw InputError(name_, 0, "cannot be written: " + why_not_written(errno));
  }

  void drain() {
    for (const char* next = pbase(); next < pptr();) {
      const ssize_t count = write(file_.number(), next, static_cast<std::size_t>(pptr() - next));
      check(count >= 0 || errno == EINTR);
      if (count > 0) next += count;
    }
    setp(block_.data(), block_.data() + block_.size());
  }

  int_type overflow(int_type next) override {
    drain();
    return next == traits_type::eof() ? 0 : sputc(traits_type::to_char_type(next));
  }

  int sync() override {
    drain();
    return 0;
  }

  std::string name_;
  std::string target_;
  std::string temporary_;
  std::optional<Temporary> listed_;
  FileDescriptor file_;
  std::array<char, kBlockBytes> block_{};
  std::ostream stream_{this};
};

OutputFile::OutputFile(const std::string& path) : writer_(std::make_unique<Writer>(path)) {}

OutputFile::~OutputFile() = default;

std::ostream& OutputFile::stream() { return writer_->stream(); }

void OutputFile::commit() { writer_->commit(); }

void write_file(const std::string& path, std::string_view content) {
  OutputFile file(path);
  file.stream() << content;
  file.commit();
}

}  // namespace cpmtrace
