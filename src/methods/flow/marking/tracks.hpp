// Follows a student through the steps of a flow method.
//
// A track is a position in which the student may be. True tracks have every slip put right, and
// own tracks carry the slips along. A step is right if it is legal on a true track, and follows
// from a slip if it is legal only on an own one.
#pragma once

#include "methods/flow/marking/judges.hpp"
#include "methods/flow/marking/road.hpp"

namespace cpmtrace::checking {

class Tracks {
 public:
  Tracks(const Rules& rules, bool may_omit_covers, bool is_hint);

  // Gives the step its verdict, findings and remarks, and moves on.
  Stride take(const StepReading& step, MarkedStep& marked);

  // The likeliest true track.
  const Position& truth() const { return true_.front(); }
  const std::vector<Position>& true_tracks() const { return true_; }
  const std::vector<Position>& own_tracks() const { return own_; }
  // Where the student stood at the start and after each step.
  const std::vector<Position>& history() const { return history_; }

 private:
  struct Trial;

  Attempt attempt_move(const Position& at, const StepReading& step) const;
  void try_step(Position at, const StepReading& step, std::vector<Trial>& trials) const;
  Trial failed(const Position& at, const StepReading& step, Attempt attempt) const;
  Trial checked(const Position& before, const Position& middle, Outcome outcome,
                const StepReading& step) const;
  std::optional<Time> where_it_turns_right(const Position& before, StepReading step,
                                           const Time& first_leg) const;
  Stride stride_of(const Trial& trial, const StepReading& step) const;
  std::vector<Position> recover(const Position& at, const StepReading& step) const;

  const Rules& rules_;
  bool is_hint_;
  std::vector<Position> true_;
  std::vector<Position> own_;
  std::vector<Position> history_;
};

}  // namespace cpmtrace::checking
