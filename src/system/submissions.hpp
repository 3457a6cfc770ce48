#pragma once

#include "exercise/grading/grading.hpp"

namespace cpmtrace {

// Reads every file in a folder or a zip archive, at any depth, in the order of their paths. The
// `skipped` folders are passed over if they lie within. Throws InputError only if `path` itself
// cannot be read.
std::vector<Submission> read_submissions(const std::string& path,
                                         const std::vector<std::string>& skipped,
                                         const ColumnRoles& roles,
                                         const std::function<void(std::size_t files)>& on_progress);

}  // namespace cpmtrace
