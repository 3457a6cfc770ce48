#pragma once

#include <memory>

#include "trace/general_step.hpp"
#include "trace/trace_format.hpp"
#include "trace/trace_values.hpp"

namespace cpmtrace {

// Turns a trace's YAML back into events, a step at a time. It makes sure that the events are well
// formed and in a possible order; whether they are right is for the checker to say.
class TraceReader {
 public:
  // `root` needs the keys that stand before `steps`. The project and the run are the ones that it
  // states.
  TraceReader(const Tree& root, const std::string& source, std::unique_ptr<Project> project,
              const Run& run, const trace_format::Form& form, EventSink& sink);
  static Fields top_level(const Tree& root, const std::string& source);
  // All that the trace says of its run, but for which of our methods that is.
  static Run read_run(const Tree& root, const std::string& source);
  static bool has_header(const Tree& root, const trace_format::Form& form);

  void read_step(const Tree& item);
  // Reads the answer, and hands over the project to which the events referred.
  std::unique_ptr<Project> finish(const Tree& root);

 private:
  void check_network(const Tree& written) const;
  Started read_start(const Tree* start) const;
  void read_general_step(const Tree& item);
  void read_labelling(const Tree& item);
  void read_search(const Fields& step);
  Crossing read_crossing(const Fields& fields) const;
  FlowSent read_flow_step(FlowStep kind, const Fields& step) const;
  TimesMoved read_move_step(MoveStep kind, const Fields& step, std::size_t line) const;
  EventTimed read_timing(const Tree& item) const;
  Flow read_flow(const Tree& map) const;
  void read_curve(const Fields& answer, Solution& solution) const;
  Solution read_answer(const Tree& map) const;

  const std::string& source_;
  EventSink& sink_;
  trace_format::Form form_;
  std::unique_ptr<Project> project_;
  TraceValues values_;
  StepGuard guard_;
  bool has_phase_ = false;
  std::size_t steps_ = 0;
};

}  // namespace cpmtrace
