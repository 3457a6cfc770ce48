// Carrying a position forward: what a move reveals of the flow, and the steps still to come.
#pragma once

#include "methods/flow/rules/rules.hpp"

namespace cpmtrace::checking {

// Admits every flow that the schedule allows, as paths were left out or went wrong.
void forget_flow(const Rules& rules, Position& at);

// Keeps the flows that prove both schedules optimal; if there are none, paths were left out.
void carry_flow(const Rules& rules, const Position& before, Position& after);

// Leaves the starting procedure. False if the schedule does not yet hold the most work.
bool end_starting_procedure(const Rules& rules, Position& at);

// Sends flow along the crossings, and round a cover's location. The flow must be known.
void send(const Rules& rules, Position& at, const std::vector<Crossing>& path, const Number& amount,
          std::optional<ArcIndex> location);

// Moves the cut at its own rate. `delta` must not pass a limit.
Position moved(const Rules& rules, const Position& at, const Cut& cut, const Time& delta);

// The least of the cut's limits and, outside the starting procedure, the stop.
std::optional<Time> longest_move(const Rules& rules, const Position& at, const Cut& cut);

// One right step: a path if `cut` is absent.
struct Plan {
  SearchBegan search;
  std::vector<Crossing> path;
  Number amount;
  std::optional<Cut> cut;
  Time delta;
};

// Makes the flow known, by choosing one if need be, and labels. Nothing if no step is possible.
std::optional<Plan> plan_step(const Rules& rules, Position& at);
// The same after carrying out the paths that come first.
std::optional<Plan> plan_move(const Rules& rules, Position& at);
void carry_out(const Rules& rules, Position& at, const Plan& plan);

// Takes right steps up to a duration; nothing if the method does not pass it.
std::optional<Position> advanced_to(const Rules& rules, Position at, const Time& duration);

// Whether two moves in a row are halves of one.
bool is_same_move(const Rules& rules, const Position& first, const Position& second,
                  const Position& third);

}  // namespace cpmtrace::checking
