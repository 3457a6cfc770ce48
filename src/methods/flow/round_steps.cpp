#include "methods/flow/round_steps.hpp"

#include <algorithm>

#include "marking/audit.hpp"
#include "model/costs.hpp"
#include "model/schedule.hpp"
#include "trace/general_step.hpp"

namespace cpmtrace {

GeneralStep round_step(const RoundFacts& round, const std::vector<Number>& durations) {
  const auto& [longer, shorter] = round.changes;
  std::vector<ArcIndex> arcs;
  std::merge(shorter.begin(), shorter.end(), longer.begin(), longer.end(),
             std::back_inserter(arcs));
  std::vector<Change> changes;
  changes.reserve(arcs.size());
  for (const ArcIndex arc : arcs) changes.push_back({arc, durations[arc]});
  GeneralStep step{.name = "crash",
                   .activities = {{"shorten", shorter}},
                   .numbers = {{"by", round.by},
                               {"slope", round.slope},
                               {"duration", round.duration},
                               {"cost", round.cost}},
                   .activity_values = {{std::string(kDurationValue), std::move(changes)}}};
  if (!longer.empty()) step.activities.emplace_back("lengthen", longer);
  return step;
}

RoundFacts confirm_round(const Project& project, const GeneralStep& step,
                         std::vector<Number>& durations) {
  using checking::refuse_trace;
  const auto* changes = find_named(step.activity_values, kDurationValue);
  if (changes == nullptr) refuse_trace("step", "", "A round gives the durations that it changes.");
  const Number duration_before = earliest_times(project.network(), durations).back();
  const Number cost_before = direct_cost(project, durations);
  RoundFacts round;
  for (const auto& [arc, time] : *changes) {
    if (time.has_m() || time < project.crash_time(arc) || time > project.normal_time(arc)) {
      refuse_trace("duration of " + project.arc_name(arc), time.str(),
                   "It must lie between the crash time and the normal time.");
    }
    (time < durations[arc] ? round.changes.shorter : round.changes.longer).push_back(arc);
    durations[arc] = time.constant();
  }
  round.duration = earliest_times(project.network(), durations).back();
  round.by = duration_before - round.duration;
  if (round.by <= 0) refuse_trace("step", "", "A round must shorten the project.");
  round.cost = direct_cost(project, durations);
  round.slope = (round.cost - cost_before) / round.by;
  for (const auto& [name, right] : {std::pair("by", round.by),
                                    {"slope", round.slope},
                                    {"duration", round.duration},
                                    {"cost", round.cost}}) {
    const Time* written = find_named(step.numbers, name);
    if (written == nullptr) refuse_trace(name, "", "A round gives by, slope, duration and cost.");
    checking::expect(name, *written, right);
  }
  for (const auto& [name, right] :
       {std::pair("shorten", &round.changes.shorter), {"lengthen", &round.changes.longer}}) {
    const auto* written = find_named(step.activities, name);
    if (written == nullptr
            ? !right->empty()
            : !std::is_permutation(written->begin(), written->end(), right->begin(), right->end()))
      refuse_trace(name, "", "A round names the activities that it shortens and lengthens.");
  }
  return round;
}

}  // namespace cpmtrace
