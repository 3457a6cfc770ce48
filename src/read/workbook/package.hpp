// Workbooks to cells. Nothing here touches a file, an archive or an XML library.
#pragma once

#include <string>
#include <vector>

#include "read/cells/cells.hpp"
#include "read/xml.hpp"

namespace cpmtrace {

// The XML parts inside a workbook's archive. Names are matched in any case.
class Package {
 public:
  virtual ~Package() = default;

  virtual bool has(const std::string& part) const = 0;
  // Throws InputError if the part is missing, damaged or too large.
  virtual void parse(const std::string& part, XmlWalker& walker) = 0;
};

// The visible sheets of an .xlsx or .ods file that are not empty. Throws InputError.
std::vector<Cells> sheets_from_package(Package& package, const std::string& source);

// The same for an OpenDocument spreadsheet's XML, which `parse` feeds to the walker.
std::vector<Cells> sheets_from_open_document(const std::function<void(XmlWalker&)>& parse,
                                             const std::string& source);

[[noreturn]] void refuse_damaged_workbook(const std::string& source, std::string_view detail);

}  // namespace cpmtrace
