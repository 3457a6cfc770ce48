#include "figure/curve_progress.hpp"

#include "model/costs.hpp"
#include "model/schedule.hpp"
#include "model/variability.hpp"
#include "trace/general_step.hpp"

namespace cpmtrace::figure {

CurveProgress::CurveProgress(const Project& project, const Recording& recording, std::string legend,
                             bool goes_up)
    : name(std::move(legend)), climbs(goes_up), is_set_apart(goes_up) {
  std::size_t step = 0;
  for (const Event& event : recording.events) {
    if (is_action(event)) ++step;
    if (const auto* started = std::get_if<Started>(&event); started && !started->times.empty()) {
      stops.push_back({0, started->times.back() - started->times.front(), started->objective});
    } else if (const auto* moved = std::get_if<TimesMoved>(&event)) {
      stops.push_back({step, moved->duration, moved->objective});
    }
  }
  if (!stops.empty() || !has_crash_times(project)) return;
  std::vector<Number> durations = normal_times(project);
  const auto stop_here = [&] {
    stops.push_back({step, earliest_times(project.network(), durations).back(),
                     direct_cost(project, durations)});
  };
  stop_here();
  for (const GeneralStep& general : recording.steps) {
    ++step;
    const auto* changes = find_named(general.activity_values, kDurationValue);
    if (changes == nullptr || changes->empty()) continue;
    for (const Change& change : *changes) durations[change.index] = change.value.constant();
    stop_here();
  }
}

Shape CurveProgress::marker(Point at) const {
  if (!is_set_apart) return Plate{Box::around(at, {52, 52}), 0, {}, ink()};
  return Outline{{{at + Point{0, -40}, at + Point{38, 26}, at + Point{-38, 26}}}, {}, ink()};
}

}  // namespace cpmtrace::figure
