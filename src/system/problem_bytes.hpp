#pragma once

#include <string>

#include "cpmtrace/problem_file.hpp"

namespace cpmtrace {

// read_problem for bytes already read. `source` names them in messages, and its extension, if it
// has one, helps to tell the format.
Problem problem_from_bytes(std::string bytes, const std::string& source,
                           const ReadOptions& options = {});

}  // namespace cpmtrace
