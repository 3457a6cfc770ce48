// What an exercise folder records of itself, so that it can be marked by any later release.
#pragma once

#include "base/tree.hpp"
#include "cpmtrace/event.hpp"
#include "read/roster.hpp"

namespace cpmtrace {

inline constexpr std::string_view kManifestPath = "lecturer/exercise.yaml";

struct Manifest {
  std::string title;
  Run run;
  char separator = ',';  // The class list's, which is the one that the lecturer's spreadsheet uses.
  std::vector<Student> students;
  // For people only.
  std::string made_by;
  std::string options;
};

// Gives each student a stem that is safe on every file system and differs from the others in more
// than case. It is the id itself wherever that will do.
void assign_stems(std::vector<Student>& students);

std::string stored_problem_path(const Student& student);

std::string manifest_yaml(const Manifest& manifest);
// Throws InputError.
Manifest manifest_from_tree(const Tree& root, const std::string& source);

}  // namespace cpmtrace
