// What a problem asks to be shown, and how. None of it changes the schedule.
#pragma once

#include <string_view>

#include "cpmtrace/project.hpp"
#include "model/choices.hpp"
#include "model/variability.hpp"

namespace cpmtrace {

// Whether the project is shown as boxes: by request, or because arrows cannot show its links.
bool in_nodes(const Project& project);

// Whether any link has a lag or another type than finish-to-start, or any activity a `not_before`.
bool has_lags(const Project& project);

// False for a table of precedences alone, where nothing takes any time.
bool has_durations(const Project& project);

// Whether an arc is a dummy that takes time.
inline bool is_wait(const Project& project, ArcIndex arc) {
  return project.is_dummy(arc) && project.normal_time(arc).sign() != 0;
}

inline bool in_numbered_days(const Problem& problem) { return problem.first_day == 1; }

// How many of the longest paths are to be listed.
std::size_t paths_wanted(const Problem& problem);

// In numbered days a start is one more than its time. A finish is the same either way.
inline Number shown_start(const Project& project, const Number& time) {
  return in_numbered_days(project.problem()) ? time + 1 : time;
}

// Likewise the time of an event in the critical path method, as the start of what follows it. The
// times of a flow method are its variables, and are shown as they are.
inline Number shown_event_time(const Project& project, const Number& time) {
  return has_fixed_times(project) ? shown_start(project, time) : time;
}

// Whether the problem asks only for its arrows to be drawn.
inline bool is_only_drawn(const Project& project) {
  return project.problem().diagram == Diagram::strict_arrows && !has_durations(project);
}

}  // namespace cpmtrace
