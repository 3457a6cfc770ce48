// What comes of marking a class.
#pragma once

#include "base/csv_writer.hpp"
#include "document/document.hpp"
#include "exercise/grading/grading.hpp"

namespace cpmtrace {

// Such as "correct" or "mistake in step 3". Empty if there is no work.
std::string result_of(const Grade& grade);

std::string gradebook_csv(const ClassGrades& grades, const CsvStyle& style);

// It names no other student.
Document feedback_page(const std::string& title, const Grade& grade);

// The totals, the most common mistakes, and whatever needs the lecturer's attention.
Document class_report(const ClassGrades& grades);

// The first two of those alone.
Document class_summary(const ClassGrades& grades);

// A table of every student's mark, to follow the report.
Section marks_section(const ClassGrades& grades);

}  // namespace cpmtrace
