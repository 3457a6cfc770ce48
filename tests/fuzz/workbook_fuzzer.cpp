// The input is a workbook's sheet, strings and styles at once. It is packed here, since a mutated
// archive would fail its checksum before our code saw it.
#include <zip.h>

#include "fuzz/properties.hpp"

namespace {

std::string packed(std::string_view xml) {
  const std::pair<const char*, std::string_view> parts[] = {
      {"xl/workbook.xml", "<workbook><sheets><sheet name='s' id='1'/></sheets></workbook>"},
      {"xl/_rels/workbook.xml.rels",
       "<all><Relationship Id='1' Target='part.xml'/>"
       "<Relationship Id='2' Type='/sharedStrings' Target='part.xml'/>"
       "<Relationship Id='3' Type='/styles' Target='part.xml'/></all>"},
      {"xl/part.xml", xml}};
  zip_source_t* memory = zip_source_buffer_create(nullptr, 0, 0, nullptr);
  zip_source_keep(memory);
  zip_t* archive = zip_open_from_source(memory, ZIP_TRUNCATE, nullptr);
  for (const auto& [name, content] : parts) {
    const zip_int64_t index = zip_file_add(
        archive, name, zip_source_buffer(archive, content.data(), content.size(), 0), 0);
    zip_set_file_compression(archive, static_cast<zip_uint64_t>(index), ZIP_CM_STORE, 0);
  }
  zip_close(archive);
  std::string bytes(xml.size() + 2048, '\0');
  zip_source_open(memory);
  bytes.resize(static_cast<std::size_t>(zip_source_read(memory, bytes.data(), bytes.size())));
  zip_source_close(memory);
  zip_source_free(memory);
  return bytes;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  cpmtrace::fuzz::check_reading(packed(cpmtrace::fuzz::as_string(data, size)), "plan.xlsx");
  return 0;
}
