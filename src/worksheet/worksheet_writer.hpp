#pragma once

#include "worksheet/worksheet.hpp"

namespace cpmtrace {

// YAML, one line a step. What was unreadable is left out.
std::string worksheet_yaml(const Worksheet& worksheet);

// One step, as `{shorten: [C, D], by: 1}`.
std::string entry_yaml(const Entry& entry);

}  // namespace cpmtrace
