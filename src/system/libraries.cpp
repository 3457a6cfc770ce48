#include "system/libraries.hpp"

#include <iconv.h>
#include <zip.h>

#include "system/workbook.hpp"
#include "system/yaml.hpp"

namespace cpmtrace {
namespace {

class ZipArchive : public Archive {
 public:
  static std::unique_ptr<Archive> of_file(const std::string& path) {
    auto archive = std::make_unique<ZipArchive>();
    archive->zip_.reset(zip_open(path.c_str(), ZIP_RDONLY, nullptr));
    return archive->zip_ ? std::move(archive) : nullptr;
  }

  static std::unique_ptr<Archive> of_bytes(std::string bytes) {
    auto archive = std::make_unique<ZipArchive>();
    const std::string& kept = archive->bytes_ = std::move(bytes);
    zip_source_t* data = zip_source_buffer_create(kept.data(), kept.size(), 0, nullptr);
    if (data != nullptr) archive->zip_.reset(zip_open_from_source(data, ZIP_RDONLY, nullptr));
    if (archive->zip_) return archive;
    zip_source_free(data);
    return nullptr;
  }

  std::size_t count() const override { return zip_get_num_entries(zip_.get(), 0); }

  File file(std::size_t index) const override {
    zip_stat_t status;
    if (zip_stat_index(zip_.get(), index, 0, &status) != 0) return {};
    return {status.name, status.size};
  }

  std::optional<std::string> unpack(std::size_t index) override {
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> opened(
        zip_fopen_index(zip_.get(), index, 0), zip_fclose);
    const std::uint64_t size = file(index).size;
    std::string bytes(size + 1, '\0');
    if (!opened ||
        zip_fread(opened.get(), bytes.data(), size + 1) != static_cast<zip_int64_t>(size))
      return std::nullopt;
    bytes.pop_back();
    return bytes;
  }

 private:
  std::string bytes_;
  std::unique_ptr<zip_t, void (*)(zip_t*)> zip_{nullptr, zip_discard};
};

std::optional<std::string> convert_with_iconv(std::string_view bytes, std::string_view page) {
  // Windows saves these three in wider pages of its own.
  const std::string name(page == "GBK"         ? "GB18030"
                         : page == "Shift JIS" ? "CP932"
                         : page == "EUC-KR"    ? "CP949"
                                               : page);
  iconv_t handle = iconv_open("UTF-8", name.c_str());
  if (reinterpret_cast<std::intptr_t>(handle) == -1) return std::nullopt;
  std::string input(bytes);
  std::string text(3 * bytes.size() + 16, '\0');
  char* in = input.data();
  char* out = text.data();
  std::size_t unread = input.size();
  std::size_t room = text.size();
  const bool valid = iconv(handle, &in, &unread, &out, &room) != static_cast<std::size_t>(-1);
  // A letter may be held back, in case an accent follows.
  iconv(handle, nullptr, nullptr, &out, &room);
  iconv_close(handle);
  text.resize(text.size() - room);
  return valid ? std::optional(std::move(text)) : std::nullopt;
}

}  // namespace

const Libraries& system_libraries() {
  static constexpr Libraries kLibraries{parse_yaml, read_workbook, ZipArchive::of_bytes,
                                        convert_with_iconv};
  return kLibraries;
}

std::unique_ptr<Archive> open_archive_file(const std::string& path) {
  return ZipArchive::of_file(path);
}

}  // namespace cpmtrace
