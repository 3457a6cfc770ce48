// What a problem may ask beside its method: a drawn network, more floats, the paths, or what a
// delay does. A task in place of the method is in own_task.hpp.
#pragma once

#include <functional>

#include "figure/nodes/node_scene.hpp"
#include "marking/method_rules.hpp"
#include "methods/descriptor.hpp"
#include "methods/invention/design.hpp"
#include "narration/phrases.hpp"

namespace cpmtrace {

// Marks by a method, for any project with the same activities.
using MethodMarker = std::function<Marking(const Project&, const Worksheet&)>;

// Marks these questions, and leaves the rest of the worksheet to `by_method`: on the student's own
// events, if there is a drawing. Each question that the problem asks is one more part of the
// scheme.
Marking mark_planning(const Project& project, const Worksheet& worksheet,
                      const MarkOptions& options, const MethodMarker& by_method);

// The problem on the events of the worksheet's drawing, if later work is marked on them.
std::optional<Problem> on_own_network(const Project& project, const Worksheet& worksheet);

// A task of its own goes with the usual method only.
bool task_allows(const Project& project, const Descriptor& method);
void require_task_allows(const Project& project, const Descriptor& method);

exercise::Quiz quiz_with_planning(const Project& project, const Run& run, const Solution& solution);

// Each of these takes what the method would ask, and gives what the problem asks.
std::string blank_with_planning(const Project& project, Method method, std::string blank);
Worksheet solved_with_planning(const Project& project, Method method, Worksheet solved);
void set_planning_tasks(const Phrases& words, Method method, Section& task, Section& working);
std::vector<StepTool> tools_with_planning(const Project& project, Method method,
                                          std::vector<StepTool> tools);

// For practice on a node diagram: the boxes with what was written in them, or at the durations
// that crashing has reached.
figure::NodeScene reached_boxes(const Project& project, const Worksheet& worksheet,
                                const Marking& marking);

}  // namespace cpmtrace
