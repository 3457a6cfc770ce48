#include "methods/planning/questions.hpp"

#include <algorithm>

#include "model/delay.hpp"
#include "model/presentation.hpp"

namespace cpmtrace {

Questions::Questions(const Project& project, Method method)
    : network(project.problem().task == Task::draw_network) {
  const Problem& problem = project.problem();
  if (method != Method::critical_path || !has_durations(project)) return;
  if (problem.all_floats)
    floats.assign(kFurtherFloats.begin(), kFurtherFloats.end() - (problem.deadline ? 0 : 1));
  paths = std::min(paths_wanted(problem), kMostPathsAsked);
  delay = !delayed_activities(problem).empty();
}

Number further_float(const Schedule& schedule, const FurtherFloat& which, ArcIndex arc) {
  if (which.member == &Entry::interfering_float) return schedule.interfering_float(arc);
  if (which.member == &Entry::independent_float) return schedule.independent_float(arc);
  return schedule.float_to(schedule.project().problem().deadline.value_or(schedule.duration()),
                           arc);
}

}  // namespace cpmtrace
