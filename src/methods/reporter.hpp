#pragma once

#include "cpmtrace/solver.hpp"

namespace cpmtrace {

// A solver's line to its sink, which may be absent, and to the progress display.
class Reporter {
 public:
  Reporter(EventSink* sink, const SolverOptions& options) : sink_(sink), options_(options) {}

  void begin(const Project& project, const Run& run) const {
    if (sink_) sink_->begin(project, run);
  }

  template <typename Happening>
  void report(Happening&& happening) const {
    if (sink_) sink_->record(std::forward<Happening>(happening));
  }

  template <typename Action>
  void report_step(Action&& action) {
    report(std::forward<Action>(action));
    if (options_.on_progress) options_.on_progress(++steps_);
  }

  // `describe` makes the step, and is called only if someone listens.
  template <typename Describe>
  void report_general(const Describe& describe) {
    if (sink_) sink_->record_step(describe());
    if (options_.on_progress) options_.on_progress(++steps_);
  }

  // From here on, the work is not part of the run that people read.
  void fall_silent() { sink_ = nullptr; }

 private:
  EventSink* sink_;
  const SolverOptions& options_;
  std::size_t steps_ = 0;
};

// Hands an answer that carries its proof to the sink, if there is one, and gives it back.
inline Solution finish(Solution solution, EventSink* sink) {
  solution.proved_optimal = true;
  if (sink) sink->record(Finished{solution});
  return solution;
}

}  // namespace cpmtrace
