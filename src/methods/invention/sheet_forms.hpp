// The blank tables of a student's sheet.
#pragma once

#include "narration/phrases.hpp"

namespace cpmtrace {

Table blank_form(const std::vector<Text>& headers, const std::vector<Text>& row_names);

// With as many rows for every problem, so that it says nothing of the number of steps.
void add_steps_form(Section& working, std::vector<Text> headers);

// "Duration", with the costs or the parts that the problem's kind asks for.
std::vector<Text> result_headers(const Project& project);

void add_answer_form(Section& working, const std::vector<Text>& headers);
inline void add_answer_form(Section& working, const Project& project) {
  add_answer_form(working, result_headers(project));
}

}  // namespace cpmtrace
