#include "methods/flow/marking/to_the_letter.hpp"

#include <algorithm>

#include "marking/path_reading.hpp"
#include "methods/flow/marking/step_reading.hpp"

namespace cpmtrace::checking {
namespace {

// Of parallel arcs, the first that is open in the student's own position takes the flow.
void send_as_written(const Rules& rules, const Position& at, const std::vector<NodeIndex>& events,
                     const Number& amount, Flow& flow) {
  const bool is_cycle = events.size() > 2 && events.front() == events.back();
  for (std::size_t k = 1; k < events.size(); ++k) {
    const auto ways = ways_between(rules.network(), events[k - 1], events[k], is_cycle);
    if (ways.empty()) continue;
    const auto flow_on = [&](const Way& way) -> Number& {
      return way.arc == kReturnArc ? flow.value : flow.on_arcs[way.arc];
    };
    const auto open = std::find_if(ways.begin(), ways.end(), [&](const Way& way) {
      return way.arc == kReturnArc || rules.crossing(at, way.arc, way.direction, flow_on(way));
    });
    const Way& way = open == ways.end() ? ways.front() : *open;
    flow_on(way) += way.direction == Direction::along ? amount : -amount;
  }
  if (!is_cycle) flow.value += rules.is_jewell() ? -amount : amount;
}

void move_as_written(const Rules& rules, const StepReading& step, Position& at) {
  const Time& delta = step.delta->value;
  if (step.labelled) return rules.move(at, rules.cut(at, *step.labelled), delta);
  if (delta.has_m() || step.shorten.empty()) return;
  std::vector<Time> durations = at.durations;
  for (const ArcIndex arc : step.shorten) durations[arc] -= delta;
  for (const ArcIndex arc : step.lengthen) durations[arc] += delta;
  rules.set_durations(at, std::move(durations));
}

}  // namespace

Reached follow_to_the_letter(const Rules& rules, const Worksheet& worksheet) {
  const Glossary glossary(rules.project());
  Position at = rules.start();
  Flow flow{0, std::vector<Number>(at.durations.size())};
  for (const Entry& entry : worksheet.steps) {
    MarkedStep unheeded;
    CellReader reader(rules.project(), glossary, rules.run().big_m, unheeded);
    const StepReading step = read_step(rules, entry, reader);
    if (step.path && step.path->events)
      send_as_written(rules, at, *step.path->events,
                      step.amount ? step.amount->value.constant() : Number(1), flow);
    if (step.delta) move_as_written(rules, step, at);
    bool is_covered = at.is_starting();
    for (ArcIndex arc = 0; arc < flow.on_arcs.size(); ++arc)
      is_covered = is_covered && (rules.low(arc) == 0 || flow.on_arcs[arc] > 0);
    if (is_covered) at.phase = Phase::minimal_flow;
  }
  return {.phase = at.phase,
          .times = at.times,
          .durations = at.durations,
          .flow = std::move(flow),
          .duration = at.duration()};
}

}  // namespace cpmtrace::checking
