// One judge for each way to write a step. Each asks whether the step is legal from a position.
#pragma once

#include "methods/flow/marking/step_reading.hpp"
#include "methods/flow/rules/progress.hpp"

namespace cpmtrace::checking {

struct Outcome {
  Position at;
  std::optional<Time> length;   // The amount or delta that the step was taken to have.
  bool times_are_free = false;  // The step fixes only the durations.
};

// A step may be legal in several senses: a decimal may be exact or rounded, and parallel arcs
// share their events. Later steps tell which was meant.
struct Attempt {
  std::vector<Outcome> legal;
  std::optional<Finding> fault;    // Of the likeliest sense. It counts only if none is legal.
  std::optional<Position> forced;  // Where the step leads the student all the same.

  void fail(Finding finding, std::optional<Position> anyway = std::nullopt);
  void include(Attempt other);
};

Attempt judge_path(const Rules& rules, const Position& at, const StepReading& step);
Attempt judge_labelled(const Rules& rules, Position at, const StepReading& step, NodeSet labelled);
Attempt judge_cut(const Rules& rules, const Position& at, const StepReading& step);
// A step that gives only values: a point of the curve, a schedule, or the state as it stands.
Attempt judge_jump(const Rules& rules, const Position& at, const StepReading& step);
std::optional<Finding> judge_labels(const Rules& rules, const Position& at,
                                    const StepReading& step);

// The activities that a step changes, without dummies.
struct Crash {
  std::vector<ArcIndex> shorten;
  std::vector<ArcIndex> lengthen;
};

Attempt judge_crash(const Rules& rules, const Position& at, const StepReading& step,
                    const Crash& crash);
Crash crash_of(const Cut& cut);
// The longest step for which every unit of the crash takes a unit off the project.
Time longest_crash(const Rules& rules, const Position& at, const Crash& crash);

// The lengths that a move may have meant: as written or rounded, else from its values or `longest`.
std::vector<Time> lengths_of(const Rules& rules, const Position& at, const StepReading& step,
                             const Number& rate, const std::optional<Time>& longest);

// Whether a move from one position to the other passes the deadline, or W = U.
bool passes_the_stop(const Rules& rules, const Position& before, const Position& after);
// What is wrong with a length beyond the stop.
Finding stop_fault(const Rules& rules, const Position& at, const StepReading& step,
                   const Number& rate, const Time& delta);
// A finding on the step's length, or on what moves.
Finding on_length(const StepReading& step, Mistake mistake, Text why, Text instead);
Finding on_move(const StepReading& step, Mistake mistake, Text why, Text instead);

}  // namespace cpmtrace::checking
