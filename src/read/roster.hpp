// A class list, as people type it or as a learning platform exports it.
#pragma once

#include <functional>
#include <optional>

#include "read/cells/cells.hpp"

namespace cpmtrace {

struct Student {
  std::string id;
  std::string name;
  std::vector<std::string> aliases;  // From the other columns that identify, such as a user name.
  std::string stem;                  // What the student's files are called.

  std::size_t line = 0;  // In the class list, if it has just been read.

  std::string variant_key{};  // What draws the student's problem, if the id does not.

  // "Name (id)", or the id alone.
  std::string label() const;
};

// `20231001` for the `20231001.0` or `20231001,00` that a spreadsheet makes of it; else as it is.
std::string_view without_empty_decimals(std::string_view id);

// Moodle's number for a student within one assignment: 51 for `Participant 51` or
// `Teilnehmer/in51`. A student who has one has it among the aliases, in the English form.
std::optional<std::string> participant_number(std::string_view text);
std::optional<std::string> participant_number(const Student& student);

// A header in folded letters and digits.
std::string header_key(std::string_view header);

inline constexpr std::size_t kMostStudents = 5000;

// `on_notice` hears how the columns were read. Throws InputError.
std::vector<Student> roster_from_cells(const Cells& cells,
                                       const std::function<void(const std::string&)>& on_notice);

}  // namespace cpmtrace
