#pragma once

#include "document/document.hpp"

namespace cpmtrace {

struct WorkbookSheet {
  std::string name;  // Our own: at most 31 characters, and none of those that Excel or XML forbids.
  std::vector<Section> sections;
};

// The bytes of an .xlsx file with the sections' titles, paragraphs, lists and tables. Every cell is
// text, and empty ones are formatted as text, so nothing becomes a date or a formula.
std::string to_workbook(const std::vector<WorkbookSheet>& sheets);

}  // namespace cpmtrace
