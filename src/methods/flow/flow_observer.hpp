// Reads from a run of labellings what its problem teaches. A feature lies on every route if no
// other optimal schedule avoids it, which AlternativeOptima tells from one flow.
#pragma once

#include "methods/flow/alternative_optima.hpp"
#include "methods/invention/run_profile.hpp"
#include "trace/replay.hpp"

namespace cpmtrace {

inline constexpr Feature kLengthening = "lengthening";
inline constexpr Feature kBackwardLabel = "backward-label";

class FlowObserver : public Replay {
 public:
  explicit FlowObserver(bool with_ties) : with_ties_(with_ties) {}

  // Runs the method under this observer. Call it once.
  RunProfile observe(const Project& project, const Run& run);

 protected:
  void on_step(const Step& step) override;
  // A step that changes the project's duration, before it is counted.
  virtual void on_iteration(const Step& /*step*/, const TimesMoved& /*move*/) {}
  // An arc across that step's cut. By default it looks for a lengthening.
  virtual void on_crossing(const Step& step, ArcIndex arc, bool enters);

  // The spans that a flow of the sweep allows.
  std::vector<SpanBounds> sweep_bounds(const std::vector<Number>& x) const;
  Time normal_time(ArcIndex arc) const;
  // D of a location.
  virtual Time location_time() const { return 0; }
  const Network& network() const { return project().network(); }

  RunProfile profile_;
  bool with_ties_;

 private:
  void on_move(const Step& step, const TimesMoved& move);
  void note_backward_labels(const Step& step, const std::vector<NodeIndex>& needed);
};

// For a flow that proves the most work in a duration.
std::vector<SpanBounds> work_bounds(const Project& project, const std::vector<Number>& x);

}  // namespace cpmtrace
