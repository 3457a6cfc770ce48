// The answer to each kind of problem, as a worksheet holds it.
#pragma once

#include "marking/method_rules.hpp"

namespace cpmtrace {

// Whoever was given predecessors cannot know which events the steps should name. Else empty.
std::string events_comment(const Project& project);

// The part of a blank worksheet from `answer:` on.
std::string blank_answer(const Project& project);

// The duration, with the costs or the allocation.
Entry answer_entry(const Project& project, const Solution& solution);

StepTool answer_tool(const Project& project);

}  // namespace cpmtrace
