// Marks and feedback, as the learning platform's importer wants them.
#pragma once

#include "exercise/grading/grading.hpp"

namespace cpmtrace {

inline constexpr std::string_view kFeedbackZip = "moodle-feedback.zip";

struct HandBackOptions {
  std::string item;    // The name of the column that takes the marks. Empty leaves it to us.
  std::string points;  // What 100% is worth. Empty leaves it to the list, or else it is 100.
};

struct HandBack {
  std::string platform;
  std::string file;  // Empty if there is nothing for an importer.
  std::string csv;
  std::vector<std::string> items;  // The list's columns that could take the marks.
  std::string item;                // The one that does, which may be new.
  Number points;
  // For each grade, its folder in Moodle's feedback zip. Empty for a student who has none.
  std::vector<std::string> feedback_folders;
  std::vector<std::string> advice;    // What to do with each file, as clauses.
  std::vector<std::string> warnings;  // What the lecturer should know first.
};

// Such as "Canvas". Empty if the list is no platform's export.
std::string_view platform_of(const Cells& list);

// The same cells as UTF-8 with commas.
std::string export_as_csv(const Cells& list);

// `list` is the export that the exercise was set from, or a later one. A row without a mark stays
// as it was exported. Throws InputError if the options or the list will not do.
HandBack hand_back(const ClassGrades& grades, const std::optional<Cells>& list,
                   const HandBackOptions& options);

}  // namespace cpmtrace
