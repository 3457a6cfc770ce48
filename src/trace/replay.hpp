// Turns events back into states, and groups them into numbered steps.
#pragma once

#include <deque>
#include <functional>
#include <map>

#include "cpmtrace/event.hpp"

namespace cpmtrace {

// Everything that a run knows between two steps.
struct State {
  std::vector<Time>
      times;  // v, by NodeIndex. These four are empty in a run that only times events.
  std::vector<Time> durations;  // By ArcIndex; on a location, what its span can hold.
  std::vector<Number> x;
  std::vector<Number> y;
  Number flow_value;                         // Q or q.
  Time objective;                            // W, or the direct cost.
  std::vector<std::optional<Number>> early;  // As far as the two passes have come.
  std::vector<std::optional<Number>> late;

  Time duration() const { return times.back() - times.front(); }
  Time span(const Arc& arc) const { return times[arc.head] - times[arc.tail]; }
};

struct Step {
  std::size_t number;  // From 1, across phases.
  Phase phase;
  const SearchBegan& search;  // Has no meaning where the action is an EventTimed.
  const std::vector<Labelled>& labels;
  const Event& action;  // FlowSent, TimesMoved, PathCrashed or EventTimed.
  const State& before;
  const State& after;
};

// Derive from this to see a run step by step. A step costs only as much as it changed.
class Replay : public EventSink {
 public:
  void begin(const Project& project, const Run& run) final;
  void record(const Event& event) final;

 protected:
  const Project& project() const { return *project_; }
  const Run& run() const { return run_; }

  virtual void on_start(const State& /*state*/) {}
  virtual void on_step(const Step& step) = 0;
  virtual void on_finish(const Solution& /*solution*/, const State& /*state*/) {}

 private:
  void start(const Started& started);
  void apply(const Event& action, State& state) const;

  const Project* project_ = nullptr;
  Run run_;
  State before_;
  State after_;
  Phase phase_ = Phase::sweep;
  SearchBegan search_;
  std::vector<Labelled> labels_;
  std::size_t steps_ = 0;
};

// A Replay made of functions, any of which may be absent.
class StepVisitor : public Replay {
 public:
  std::function<void(const State&)> at_start;
  std::function<void(const Step&)> at_step;
  std::function<void(const State&)> at_end;

 private:
  void on_start(const State& state) override {
    if (at_start) at_start(state);
  }
  void on_step(const Step& step) override {
    if (at_step) at_step(step);
  }
  void on_finish(const Solution& /*solution*/, const State& state) override {
    if (at_end) at_end(state);
  }
};

// Keeps a whole run in memory.
struct Recording : EventSink {
  void begin(const Project& /*project*/, const Run& begun) override { run = begun; }
  void record(const Event& event) override { events.push_back(event); }
  void record_step(const GeneralStep& step) override { steps.push_back(step); }

  void play(const Project& project, EventSink& sink) const;
  std::size_t step_count() const;
  // Of a finished run.
  const Solution& solution() const { return std::get<Finished>(events.back()).solution; }

  Run run;
  std::vector<Event> events;
  std::vector<GeneralStep> steps;  // If there are any, the events are just Started and Finished.
  // The steps of a phase that only times events may be kept here, as an Event is far larger.
  std::map<Phase, std::deque<EventTimed>> timings;
};

// Whether an event closes a step.
bool is_action(const Event& event);

}  // namespace cpmtrace
