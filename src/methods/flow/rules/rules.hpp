// The rules of the three flow methods, as questions about a position. Worksheets and traces are
// both judged by them.
//
// A schedule allows each arc a range of flows: none but the least while it has slack, its slope
// while it is partly shortened, and so on. The schedule is optimal for its duration exactly when
// some flow lies within all those ranges. So a step that shows no flow can still be judged.
#pragma once

#include "methods/flow/labelling.hpp"
#include "methods/flow/rules/possible_flows.hpp"

namespace cpmtrace::checking {

// By NodeIndex.
using NodeSet = std::vector<bool>;

// Where some steps have led.
struct Position {
  std::vector<Time> times;
  std::vector<Time> durations;
  PossibleFlows flows;
  Phase phase = Phase::sweep;
  Time objective;  // W or the direct cost, as the student has it.

  bool shows_paths = false;
  bool omits_paths = false;
  bool may_omit_covers = false;

  // A position that carries the student's slips along.
  bool is_own = false;
  bool is_astray = false;  // The schedule or the flow itself is at fault, not just a value.
  Time duration_error;
  Time total_error;  // In this position's total cost alone.
  Number flow_error;

  Time duration() const { return times.back() + duration_error; }
  bool is_starting() const { return phase == Phase::starting_procedure; }
  bool operator==(const Position&) const = default;
};

struct Cut {
  NodeSet labelled;
  std::vector<ArcIndex> leaving;
  std::vector<ArcIndex> entering;
  std::optional<ArcIndex> blocked_by;  // A leaving arc that cannot get any shorter.
  Number rate;                         // The cost, or the work lost or gained, for each unit.
  std::vector<Candidate> limits;       // Without the stop.

  // The first least limit, or null.
  const Candidate* binding() const;
};

class Rules {
 public:
  Rules(const Project& project, Run run, Solution optimum);

  // For a method that never lengthens. Each schedule is then its own normal one, so none is proved
  // optimal and a step is right if it is the cheapest. Ties lead to different costs, so work is
  // held to one `route`: the durations at the start and after each round, which `answer` sums up.
  static Rules without_lengthening(const Project& project, Run run, Solution answer,
                                   std::vector<std::vector<Number>> route);
  bool may_lengthen() const { return route_.empty(); }
  // The durations at which that route passes a project's duration, if `at` lies on it.
  std::optional<std::vector<Time>> along_route(const Position& at, const Time& duration) const;
  // The most that an arc can take from here on.
  Time ceiling(const Position& at, ArcIndex arc) const {
    return may_lengthen() ? normal(arc) : at.durations[arc];
  }

  const Project& project() const { return project_; }
  const Network& network() const { return project_.network(); }
  const Run& run() const { return run_; }
  const Solution& optimum() const { return optimum_; }
  bool is_jewell() const { return run_.method == Method::jewell; }
  bool is_divisible() const { return project_.kind() == Kind::divisible; }
  Number work() const { return project_.problem().work.value_or(0); }

  // D, c and low.
  Time normal(ArcIndex arc) const;
  Number slope(ArcIndex arc) const { return project_.is_location(arc) ? 1 : project_.slope(arc); }
  Number low(ArcIndex arc) const { return is_jewell() && project_.is_location(arc) ? 1 : 0; }

  Position start() const;
  Time span(const Position& at, ArcIndex arc) const;
  Time gap(const Position& at, ArcIndex arc) const;
  bool is_tight(const Position& at, ArcIndex arc) const { return gap(at, arc) <= 0; }
  Time objective_of(const Position& at) const;
  // Where labelling starts and what it seeks, outside the starting procedure.
  SearchBegan search() const;

  // The labelling rules, for an arc with flow x.
  std::optional<Crossing> crossing(const Position& at, ArcIndex arc, Direction direction,
                                   const Number& x) const;
  // The same, for the most favourable of the position's possible flows.
  std::optional<Crossing> crossing(const Position& at, ArcIndex arc, Direction direction) const;

  Range allowed(const Position& at, ArcIndex arc) const;
  // Every flow that the schedule allows. Call fit() to learn whether there is one.
  PossibleFlows allowed(const Position& at) const;
  // The first arc that does not fit between its events.
  std::optional<ArcIndex> misfit(const Position& at) const;
  bool is_optimal(const Position& at) const;
  // The flows allowed, with the example at the best cut's rate. Astray, floors are waived.
  std::pair<PossibleFlows, Capacity> best_rate(const Position& at) const;

  Cut cut(const Position& at, NodeSet labelled) const;
  // Change the schedule and nothing else.
  void move(Position& at, const Cut& cut, const Time& delta) const;
  void set_times(Position& at, std::vector<Time> times) const;
  void set_durations(Position& at, std::vector<Time> durations) const;

  // How far a move at this rate may go before it passes the goal, if the goal sets a limit.
  std::optional<Time> distance_to_stop(const Position& at, const Number& rate) const;
  bool is_complete(const Position& at) const;
  // No schedule is shorter.
  const Number& shortest() const { return shortest_; }

 private:
  const Project& project_;
  Run run_;
  Solution optimum_;
  Number shortest_;
  std::vector<std::vector<Number>> route_;
};

// The earliest times for durations that may hold M.
std::vector<Time> earliest_times(const Network& network, const std::vector<Time>& durations);

}  // namespace cpmtrace::checking
