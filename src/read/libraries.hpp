// What reading needs of outside libraries. The program and the lab each bring their own.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "base/tree.hpp"
#include "read/cells/cells.hpp"

namespace cpmtrace {

inline bool is_zip(std::string_view bytes) {
  return bytes.starts_with("PK\x03\x04") || bytes.starts_with("PK\x05\x06");
}

// Files in a zip archive. Nothing is unpacked to disk, so their names can do no harm.
class Archive {
 public:
  struct File {
    std::string path;
    std::uint64_t size = 0;
  };

  virtual ~Archive() = default;

  virtual std::size_t count() const = 0;
  virtual File file(std::size_t index) const = 0;
  // Nothing if it is damaged, locked by a password, or not of the size that it claims.
  virtual std::optional<std::string> unpack(std::size_t index) = 0;
};

// Each throws InputError for bad input. `source` names it in messages.
struct Libraries {
  Tree (*parse_yaml)(std::string_view text, const std::string& source);
  std::vector<Cells> (*read_workbook)(std::string_view bytes, const std::string& source);
  // Null if the bytes are no archive.
  std::unique_ptr<Archive> (*open_archive)(std::string bytes);
  PageConverter convert_page;

  // Of a workbook, the first visible sheet that is not empty.
  Cells cells_from(std::string bytes, const std::string& source) const {
    if (!is_zip(bytes)) return cells_from_text_bytes(std::move(bytes), source, convert_page);
    std::vector<Cells> sheets = read_workbook(bytes, source);
    return sheets.empty() ? Cells(source) : std::move(sheets.front());
  }
};

}  // namespace cpmtrace
