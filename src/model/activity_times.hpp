// The forward and backward pass by activity, for every type of link.
#pragma once

#include "model/links.hpp"
#include "model/schedule.hpp"

namespace cpmtrace {

// What one link, or one end of the project, would make a time.
struct TimeOffer {
  const Link* link = nullptr;  // Null for the start, a `not_before`, or the project's end.
  Number time;
};

// The cells of the two passes, whoever filled them in: a solver, a trace, a student or a planted
// slip. The rules read the cells as they stand, so a wrong value is carried on as by hand.
class ActivityTimes {
 public:
  // All times start as 0. The project must outlive this.
  explicit ActivityTimes(const Project& project);

  // The true times.
  explicit ActivityTimes(const Schedule& schedule);

  const Project& project() const { return project_; }
  const Links& links() const { return *links_; }
  // The activities in the order of the forward pass, without any dummy of the author's.
  const std::vector<std::size_t>& order() const { return order_; }

  // The early start is the greatest of these. The project's start is among them only if there
  // is a `not_before`, or no link offers 0 or more.
  std::vector<TimeOffer> start_offers(std::size_t activity) const;
  // The late finish is the least of these. The project's end is among them likewise.
  std::vector<TimeOffer> finish_offers(std::size_t activity) const;
  Number start_offered(const Link& link) const;
  Number finish_offered(const Link& link) const;

  Number ruled_early_start(std::size_t activity) const;
  Number ruled_late_finish(std::size_t activity) const;
  Number ruled_duration() const;
  Number ruled_free_float(std::size_t activity) const;

  std::vector<Number> early_start;
  std::vector<Number> early_finish;
  std::vector<Number> late_start;
  std::vector<Number> late_finish;
  Number duration;

 private:
  const Project& project_;
  std::shared_ptr<const Links> links_;
  std::vector<std::size_t> order_;
};

}  // namespace cpmtrace
