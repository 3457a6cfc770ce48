#pragma once

#include "cpmtrace/event.hpp"
#include "worksheet/worksheet.hpp"

namespace cpmtrace {

// The bytes of an .xlsx file to fill in: the tables of the student's sheet with a line on each kind
// of entry, and the problem. It is made without solving. `student` may be empty.
std::string blank_workbook(const Project& project, const Run& run, const std::string& student);

// The same with a worksheet's steps and answer in place of the blank tables.
std::string filled_workbook(const Project& project, const Run& run, const Worksheet& worksheet);

}  // namespace cpmtrace
