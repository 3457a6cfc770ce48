#include "document/zip_writer.hpp"

#include <boost/crc.hpp>

namespace cpmtrace {
namespace {

std::string little_endian(std::size_t value, std::size_t bytes) {
  std::string text;
  for (std::size_t k = 0; k < bytes; ++k, value >>= 8U) text += static_cast<char>(value & 0xFFU);
  return text;
}

}  // namespace

// The records are those of PKWARE's APPNOTE, sections 4.3.7, 4.3.12 and 4.3.16.
void ZipWriter::add(std::string_view name, std::string_view content) {
  constexpr std::size_t kVersion = 20;
  constexpr std::size_t kNamesAreUtf8 = 0x800;
  constexpr std::size_t kFirstDayOf1980 = 0x21;
  boost::crc_32_type crc;
  crc.process_bytes(content.data(), content.size());
  const std::string description =
      little_endian(kVersion, 2) + little_endian(kNamesAreUtf8, 2) + little_endian(0, 4) +
      little_endian(kFirstDayOf1980, 2) + little_endian(crc.checksum(), 4) +
      little_endian(content.size(), 4) + little_endian(content.size(), 4) +
      little_endian(name.size(), 2) + little_endian(0, 2);
  directory_.append("PK\x01\x02")
      .append(little_endian(kVersion, 2))
      .append(description)
      .append(10, '\0');
  directory_.append(little_endian(files_.size(), 4)).append(name);
  files_.append("PK\x03\x04").append(description).append(name).append(content);
  ++count_;
}

std::string ZipWriter::bytes() const {
  return files_ + directory_ + "PK\x05\x06" + little_endian(0, 4) + little_endian(count_, 2) +
         little_endian(count_, 2) + little_endian(directory_.size(), 4) +
         little_endian(files_.size(), 4) + little_endian(0, 2);
}

}  // namespace cpmtrace
