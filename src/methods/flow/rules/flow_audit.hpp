// Confirms a trace of labellings. It keeps a position of its own, moves it by the rules at each
// step, and compares every value written with that. Invariant: the position's flow is known
// exactly, as a trace leaves out no path; so any tie-break is accepted, and no other freedom.
#pragma once

#include "marking/audit.hpp"
#include "methods/flow/rules/rules.hpp"

namespace cpmtrace::checking {

// The steps of the flow methods.
class FlowAudit {
 public:
  FlowAudit(const Project& project, const Run& run);

  void check(const Started& started) const;
  void check(Phase phase);
  void check(const SearchBegan& search);
  void check(const Labelled& label);
  void check(const FlowSent& sent);
  void check(const TimesMoved& move);
  void check(const PathCrashed& crashed) const;
  void check(const Solution& solution) const;

 private:
  std::string arc_name(ArcIndex arc) const;
  std::vector<Time> x_of(const Position& at) const;
  std::vector<Time> y_of(const Position& at) const;
  void check_crossing(const std::string& where, const Crossing& crossing) const;
  void check_path(const std::vector<Crossing>& path) const;
  std::vector<Candidate> candidates_for(const Cut& cut, const TimesMoved& move);
  void check_candidates(const std::vector<Candidate>& right, const TimesMoved& move) const;

  Rules rules_;
  Position at_;
  std::optional<Phase> phase_;
  SearchBegan search_;
  NodeSet labelled_;
  std::optional<Time> goal_;  // Of a run to the least total cost, where durations may tie.
};

}  // namespace cpmtrace::checking
