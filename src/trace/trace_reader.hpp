#pragma once

#include <memory>

#include "trace/trace_format.hpp"
#include "trace/trace_values.hpp"

namespace cpmtrace {

// Turns a trace's YAML back into events, a step at a time. It makes sure that the events are well
// formed and in a possible order; whether they are right is for the checker to say.
class TraceReader {
 public:
  // `root` needs the keys that stand before `steps`.
  TraceReader(const Tree& root, const std::string& source, EventSink& sink);

  static bool has_header(const Tree& root);

  void read_step(const Tree& item);
  // Reads the answer, and hands over the project to which the events referred.
  std::unique_ptr<Project> finish(const Tree& root);

 private:
  void check_network(const Tree& written) const;
  Started read_start(const Tree* start) const;
  void read_labelling(const Tree& item);
  void read_search(const Fields& step);
  Crossing read_crossing(const Fields& fields) const;
  FlowSent read_flow_step(FlowStep kind, const Fields& step) const;
  TimesMoved read_move_step(MoveStep kind, const Fields& step, std::size_t line) const;
  EventTimed read_timing(const Tree& item) const;
  Flow read_flow(const Tree& map) const;
  Solution read_answer(const Tree& map) const;

  const std::string& source_;
  EventSink& sink_;
  Run run_;
  trace_format::Keys keys_;
  std::unique_ptr<Project> project_;
  TraceValues values_;
  bool has_phase_ = false;
  std::size_t steps_ = 0;
};

}  // namespace cpmtrace
