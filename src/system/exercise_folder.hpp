// The files that setting and marking read from disk.
#pragma once

#include "exercise/folder.hpp"
#include "system/output_folder.hpp"

namespace cpmtrace {

// These throw InputError.
Manifest read_manifest(const std::string& folder);
Decisions read_decisions(const std::string& folder);
void write_decisions(const std::string& folder, const Decisions& decisions);
Project read_stored_problem(const std::string& folder, const Student& student);
std::optional<Cells> read_stored_class_list(const std::string& folder);

// The lab's page: the one that $CPMTRACE_LAB names, or the one built or installed with this
// program.
std::string read_lab();

}  // namespace cpmtrace
