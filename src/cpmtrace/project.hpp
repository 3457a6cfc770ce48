#pragma once

#include <memory>

#include "cpmtrace/network.hpp"
#include "cpmtrace/problem.hpp"

namespace cpmtrace {

namespace detail {
class Links;
}  // namespace detail

/// A valid problem with its arrow network. Arc k is activity k; the added dummies follow.
class Project {
 public:
  /// Validates the problem and builds its network. Throws InputError.
  explicit Project(Problem problem);

  /// The problem, with default ids filled in.
  const Problem& problem() const { return problem_; }
  /// The arrow network.
  const Network& network() const { return network_; }
  /// The question asked.
  Kind kind() const { return kind_; }
  /// Whether the problem named its own events.
  bool in_arrow_form() const { return !problem_.activities.front().from.empty(); }

  /// Whether an arc was added to the problem's activities, only to carry a link or a wait.
  bool is_dummy(ArcIndex arc) const { return arc >= problem_.activities.size(); }
  /// The activity's id, or for a dummy a unique name such as `d1`.
  const std::string& arc_name(ArcIndex arc) const {
    return is_dummy(arc) ? dummy_names_[arc - problem_.activities.size()] : activity(arc).id;
  }
  /// Whether an arc is a location of the divisible activity.
  bool is_location(ArcIndex arc) const { return activity(arc).divisible; }
  /// An arc's normal time; 0 on a location. On a dummy it is 0, or the time that a lag or a
  /// `not_before` puts between a finish and a start, which is negative where they may overlap.
  const Number& normal_time(ArcIndex arc) const {
    return is_dummy(arc) && !waits_.empty() ? waits_[arc - problem_.activities.size()]
                                            : activity(arc).duration;
  }
  /// An arc's crash time, which is its normal time if it cannot be shortened.
  const Number& crash_time(ArcIndex arc) const {
    return activity(arc).crash_duration ? *activity(arc).crash_duration : normal_time(arc);
  }
  /// The cost of each unit saved on an arc; 0 if it cannot be shortened.
  const Number& slope(ArcIndex arc) const { return activity(arc).slope; }

 private:
  friend const detail::Links* lagged_links(const Project& project);

  const Activity& activity(ArcIndex arc) const {
    return is_dummy(arc) ? dummy_ : problem_.activities[arc];
  }

  Problem problem_;
  Kind kind_ = Kind::critical_path;
  Network network_;
  std::vector<std::string> dummy_names_;
  Activity dummy_;
  // Both are empty unless there is a lag or a `not_before`.
  std::vector<Number> waits_;
  std::shared_ptr<const detail::Links> links_;
};

}  // namespace cpmtrace
