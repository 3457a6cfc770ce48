#include "methods/flow/marking/judges.hpp"

#include <algorithm>

#include "methods/flow/marking/fault_words.hpp"

namespace cpmtrace::checking {

void Attempt::fail(Finding finding, std::optional<Position> anyway) {
  if (fault) return;
  fault = std::move(finding);
  forced = std::move(anyway);
}

void Attempt::include(Attempt other) {
  for (Outcome& outcome : other.legal) legal.push_back(std::move(outcome));
  if (other.fault) fail(std::move(*other.fault), std::move(other.forced));
}

std::vector<Time> lengths_of(const Rules& rules, const Position& at, const StepReading& step,
                             const Number& rate, const std::optional<Time>& longest) {
  const int sense = rules.is_jewell() ? 1 : -1;
  std::vector<Time> natural;
  if (longest) natural.push_back(*longest);
  natural.push_back((rules.optimum().duration - at.duration()) * sense);

  std::vector<Time> lengths;
  const auto add = [&lengths](const Time& length) {
    if (std::count(lengths.begin(), lengths.end(), length) == 0) lengths.push_back(length);
  };
  // The written value is `base` + `factor` times the length.
  const auto infer = [&](const Written& written, const Time& base, const Number& factor) {
    for (const Time& length : natural) {
      if (length > 0 && written.stands_for(base + length * factor)) add(length);
    }
    add((written.value - base) / factor);
    if (written.other) add((*written.other - base) / factor);
  };
  if (step.delta) {
    infer(*step.delta, 0, 1);
    return lengths;
  }
  const Values& values = step.values;
  if (values.duration && !at.is_starting()) infer(*values.duration, at.duration(), sense);
  if (values.objective && rate != 0) {
    infer(*values.objective, at.objective, rules.run().method == Method::kobayashi ? -rate : rate);
  }
  for (const auto& [node, time] : values.times) {
    if (!time.stands_for(at.times[node]))
      infer(time, at.times[node], time.value > at.times[node] ? 1 : -1);
  }
  std::erase_if(lengths, [](const Time& length) { return length <= 0; });
  add(longest && *longest > 0 ? *longest : 1);
  if (!rules.is_divisible()) add(1);
  return lengths;
}

bool passes_the_stop(const Rules& rules, const Position& before, const Position& after) {
  if (rules.is_divisible()) {
    return rules.is_complete(before) ||
           (rules.is_jewell() ? after.objective > rules.work() : after.objective < rules.work());
  }
  const auto& deadline = rules.project().problem().deadline;
  return deadline && before.duration() > *deadline && after.duration() < *deadline;
}

Finding stop_fault(const Rules& rules, const Position& at, const StepReading& step,
                   const Number& rate, const Time& delta) {
  const Time distance = rules.distance_to_stop(at, rate).value_or(0);
  const Text instead = say("The step can be at most @.", distance);
  if (!rules.is_divisible()) {
    return on_length(step, Mistake::past_the_stop,
                     say("The duration is @ and the deadline @, so only @ more need be paid for.",
                         at.duration(), at.duration() - distance, distance),
                     instead);
  }
  if (distance <= 0) {
    return on_move(
        step, Mistake::past_the_stop,
        say("The goal is reached already, with $W = @$ and $U = @$.", at.objective, rules.work()),
        "The work was complete before this step.");
  }
  const Time left = distance * rate;
  const bool is_undivided = step.delta ? step.delta->stands_for(left) : delta == left;
  return on_length(
      step, is_undivided ? Mistake::not_divided_by_flow : Mistake::past_the_stop,
      say("$W = @$ is @ away from $U = @$, and each unit of time changes it by $@ = @$.",
          at.objective, left, rules.work(), flow_symbol(rules), rate),
      say(rules.is_jewell() ? "Take $delta = (U - W) / Q = @$." : "Take $delta = (W - U) / q = @$.",
          distance));
}

Finding on_length(const StepReading& step, Mistake mistake, Text why, Text instead) {
  if (!step.delta) return on_move(step, mistake, std::move(why), std::move(instead));
  return {mistake, step.delta_key, step.delta->text, std::move(why), std::move(instead)};
}

Finding on_move(const StepReading& step, Mistake mistake, Text why, Text instead) {
  return {mistake, step.move_key, step.move_text, std::move(why), std::move(instead)};
}

}  // namespace cpmtrace::checking
