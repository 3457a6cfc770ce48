#include "system/workbook.hpp"

#include <zip.h>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/utf8.hpp"
#include "cpmtrace/error.hpp"
#include "read/workbook/package.hpp"
#include "system/xml_parser.hpp"

namespace cpmtrace {
namespace {

class ZipPackage : public Package {
 public:
  ZipPackage(std::string_view bytes, const std::string& source) : source_(source) {
    zip_source_t* data = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
    if (data != nullptr) archive_.reset(zip_open_from_source(data, ZIP_RDONLY, nullptr));
    if (archive_) return;
    zip_source_free(data);
    refuse_damaged_workbook(source_, "it cannot be unpacked");
  }

  bool has(const std::string& part) const override {
    return zip_name_locate(archive_.get(), part.c_str(), ZIP_FL_NOCASE) >= 0;
  }

  void parse(const std::string& part, XmlWalker& walker) override {
    constexpr std::uint64_t kUnpackedAtOnce = 65536;
    const auto refuse = [&](std::string_view fault) {
      refuse_damaged_workbook(source_, fmt::format("{} {}", in_quotes(part), fault));
    };
    zip_stat_t status;
    if (zip_stat(archive_.get(), part.c_str(), ZIP_FL_NOCASE, &status) != 0) refuse("is missing");
    charge(status.size);
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(
        zip_fopen_index(archive_.get(), status.index, 0), zip_fclose);
    XmlStream stream(walker, source_, false);
    std::string block(std::min(kUnpackedAtOnce, status.size + 1), '\0');
    for (std::uint64_t left = status.size;;) {
      const zip_int64_t count = file ? zip_fread(file.get(), block.data(), block.size()) : -1;
      if (count < 0 || static_cast<std::uint64_t>(count) > left) refuse("cannot be unpacked");
      left -= static_cast<std::uint64_t>(count);
      const std::string fault = stream.feed({block.data(), static_cast<std::size_t>(count)});
      if (!fault.empty()) refuse(fault);
      if (count == 0) return;
    }
  }

 private:
  void charge(std::uint64_t bytes) {
    if (bytes > limits::kUnpackedBytes - unpacked_) {
      throw InputError(
          source_, 0,
          fmt::format(
              "the workbook unpacks to more than the limit of {} MiB; save the sheet as CSV",
              limits::kUnpackedBytes / limits::kMebibyte));
    }
    unpacked_ += bytes;
  }

  const std::string& source_;
  std::unique_ptr<zip_t, void (*)(zip_t*)> archive_{nullptr, zip_discard};
  std::uint64_t unpacked_ = 0;
};

}  // namespace

std::vector<Cells> read_workbook(std::string_view bytes, const std::string& source) {
  ZipPackage package(bytes, source);
  return sheets_from_package(package, source);
}

}  // namespace cpmtrace
