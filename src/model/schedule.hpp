#pragma once

#include "cpmtrace/project.hpp"

namespace cpmtrace {

std::vector<Number> normal_times(const Project& project);
std::vector<Number> crash_times(const Project& project);

// The earliest time of each event, for durations by ArcIndex.
std::vector<Number> earliest_times(const Network& network, const std::vector<Number>& durations);

// One longest path, which takes the first critical arc at each event, going backwards.
std::vector<ArcIndex> longest_path(const Network& network, const std::vector<Number>& durations);

// Early and late times and floats, for given durations.
class Schedule {
 public:
  Schedule(const Project& project, std::vector<Number> durations);

  const Project& project() const { return project_; }
  const Number& duration() const { return early_.back(); }
  const Number& early(NodeIndex node) const { return early_[node]; }
  const Number& late(NodeIndex node) const { return late_[node]; }

  const Number& duration(ArcIndex arc) const { return durations_[arc]; }
  const Number& early_start(ArcIndex arc) const { return early_[ends(arc).tail]; }
  const Number& late_finish(ArcIndex arc) const { return late_[ends(arc).head]; }
  Number early_finish(ArcIndex arc) const { return early_start(arc) + duration(arc); }
  Number late_start(ArcIndex arc) const { return late_finish(arc) - duration(arc); }
  Number total_float(ArcIndex arc) const { return late_start(arc) - early_start(arc); }
  // Measured to the next real activity, through any dummies between.
  Number free_float(ArcIndex arc) const { return next_start_[ends(arc).head] - early_finish(arc); }
  // Its earliest start when every predecessor is late.
  const Number& pushed_start(ArcIndex arc) const { return last_finish_[ends(arc).tail]; }
  // What is left when every predecessor is late and every successor early; never negative.
  Number independent_float(ArcIndex arc) const;
  Number interfering_float(ArcIndex arc) const { return total_float(arc) - free_float(arc); }
  Number float_to(const Number& deadline, ArcIndex arc) const {
    return total_float(arc) + deadline - duration();
  }
  bool is_critical(ArcIndex arc) const { return total_float(arc) == 0; }

 private:
  const Arc& ends(ArcIndex arc) const { return project_.network().arc(arc); }

  const Project& project_;
  std::vector<Number> durations_;
  std::vector<Number> early_;
  std::vector<Number> late_;
  // By event: the first early start that follows it, and the last late finish before it.
  std::vector<Number> next_start_;
  std::vector<Number> last_finish_;
};

// The sweep may shorten an activity of slope 0 that is not critical. This gives such time back,
// which changes neither the cost nor the project's duration.
std::vector<Number> without_needless_crashing(const Project& project,
                                              std::vector<Number> durations);

}  // namespace cpmtrace
