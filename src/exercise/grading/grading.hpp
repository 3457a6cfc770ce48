// Sorts submissions by student and marks them. No submission can stop the others.
#pragma once

#include "exercise/grading/decisions.hpp"
#include "marking/marking.hpp"

namespace cpmtrace {

struct Submission {
  std::string path;                    // Within the folder of submissions.
  std::optional<Worksheet> worksheet;  // Absent if the file could not be read as one.
  std::string fault;                   // Why not.
};

enum class Status { marked, duplicate, entered, review, blank, unreadable, missing };

std::string_view status_name(Status status);

struct Grade {
  Student student;
  Status status = Status::missing;
  std::string path;  // Of the file that was marked, or that could not be.
  std::optional<Marking> marking;
  std::string fault;               // Why an unreadable file is so.
  std::vector<std::string> notes;  // For the lecturer alone, as they may name other students.

  // In whole per cent, which is 100 only for full marks. Absent if nothing was marked, or if
  // something that may carry marks was not understood and the lecturer has not settled it.
  std::optional<std::size_t> percent;
  std::optional<Practice> practice;
};

struct Unmatched {
  std::string path;
  std::string why;
};

struct ClassGrades {
  std::string title;
  std::vector<Grade> grades;  // In the order of the class list.
  std::vector<Unmatched> unmatched;
};

// `problem_of` is asked once for each student, in order.
ClassGrades grade_class(const Manifest& manifest, const std::vector<Submission>& submissions,
                        const std::function<Project(const Student&)>& problem_of,
                        bool require_steps, const Decisions& decisions = {});

}  // namespace cpmtrace
