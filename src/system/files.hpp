// Reading files whole, and writing them so that a failure never leaves half a file.
#pragma once

#include <iosfwd>
#include <memory>
#include <string>
#include <string_view>

namespace cpmtrace {

// The path as messages show it: "standard input" for `-`.
std::string display_name(const std::string& path);

// The cause and the mend, for the errno of a failed write.
std::string why_not_written(int error);

// TMPDIR, or else /tmp.
std::string temporary_folder();
// Throws InputError for the errno of a failed write there.
[[noreturn]] void refuse_temporary_folder(int error);

// The bytes of a file, or of standard input for `-`. Throws InputError.
std::string read_file(const std::string& path);

// A file that takes its new content only on commit(). An empty path or `-` is standard output;
// that, devices and pipes are written straight through. Failures throw InputError, from the
// stream's operations too.
class OutputFile {
 public:
  explicit OutputFile(const std::string& path);
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;
  ~OutputFile();

  std::ostream& stream();
  void commit();

 private:
  class Writer;
  std::unique_ptr<Writer> writer_;
};

void write_file(const std::string& path, std::string_view content);

}  // namespace cpmtrace
