// A page may hold more than the activities: a table of their links, or workings and results.
#pragma once

#include <optional>

#include "read/cells/cells.hpp"

namespace cpmtrace::tabular {

struct Tables {
  Cells activities;            // With whatever was set aside turned to prose.
  std::optional<Cells> links;  // If the precedences have a table of their own.
};

// Nothing if there is just one table. Throws InputError for another that could change the answer.
std::optional<Tables> tables_told_apart(const Cells& cells);

}  // namespace cpmtrace::tabular
