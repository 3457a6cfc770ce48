// What a student is handed. Nothing here solves the problem, so nothing can give the answer away.
#pragma once

#include "figure/illustrator.hpp"
#include "read/roster.hpp"

namespace cpmtrace {

// A page with the statement and the figure, and one with the task and blank tables.
Document exercise_sheet(const Project& project, const Run& run, const Student& student,
                        Illustrator& illustrator);

// Adds a sheet to the document that is printed for the class, on a new page.
void add_to_class_file(Document& class_file, Document sheet);

}  // namespace cpmtrace
