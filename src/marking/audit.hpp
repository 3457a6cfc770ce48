// The parts of checking a trace. Each throws a Finding at the first value that is at fault.
#pragma once

#include "marking/marking.hpp"
#include "methods/flow/rules/rules.hpp"

namespace cpmtrace::checking {

[[noreturn]] void refuse_trace(std::string where, std::string written, Text why, Text instead = {});
void expect(const std::string& where, const Time& written, const Time& right);
// `changes` must turn `old` into `right`. `name` tells what an index stands for.
void expect_changes(std::string_view what, const std::vector<Change>& changes,
                    std::vector<Time> old, const std::vector<Time>& right,
                    const std::function<std::string(std::size_t)>& name);

// The steps of the critical path method.
class PassAudit {
 public:
  explicit PassAudit(const Project& project);

  void check(Phase phase);
  void check(const EventTimed& timed);
  void check(const Solution& solution) const;

 private:
  void expect_whole(const std::vector<std::optional<Number>>& times, std::string_view pass) const;

  const Project& project_;
  std::optional<Phase> phase_;
  std::vector<std::optional<Number>> early_;
  std::vector<std::optional<Number>> late_;
};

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

// The answer's certificate and its curve.
void check_proof(const Project& project, const Run& run, const Solution& solution,
                 const Solution& optimum);

}  // namespace cpmtrace::checking
