// What a lecturer has settled for one exercise. It is kept beside it, and holds for every marking.
#pragma once

#include <map>
#include <optional>

#include "exercise/manifest.hpp"
#include "worksheet/headings.hpp"

namespace cpmtrace {

inline constexpr std::string_view kDecisionsPath = "lecturer/decisions.yaml";

struct Decisions {
  ColumnRoles roles;
  // By student id, in per cent. Without a figure, the mark is the score of what was read.
  std::map<std::string, std::optional<std::size_t>> marks;
  // From the path of a submitted file to the id of its owner.
  std::map<std::string, std::string> files;

  // From `ID=80` or `ID=read`; `ID=` takes a mark back. Throws InputError.
  void enter_mark(std::string_view ruling, const std::vector<Student>& students);
  // From `PATH=ID`; `PATH=` takes that back. Throws InputError.
  void assign_file(std::string_view ruling, const std::vector<Student>& students);
};

std::string decisions_yaml(const Decisions& decisions);
// Throws InputError. Marks of students who have left the class are kept, and have no effect.
Decisions decisions_from_tree(const Tree& root, const std::string& source);

}  // namespace cpmtrace
