// What a worksheet concludes from the two passes: the duration, and what is critical.
#pragma once

#include "methods/critical_path/passes.hpp"

namespace cpmtrace::checking {

struct Judgement {
  std::optional<Finding> fault;
  bool follows = false;  // It is not true, but agrees with the student's own values.
};

class Conclusions {
 public:
  Conclusions(const Schedule& schedule, const Passes& passes)
      : schedule_(schedule), project_(schedule.project()), passes_(passes) {}

  Judgement duration(const Written& written) const;
  // A yes or no in an activity's row.
  Judgement flag(ArcIndex arc, const std::string& text) const;
  Judgement activities(const std::vector<ArcIndex>& arcs, const std::string& text) const;
  Judgement paths(const std::vector<Sequence>& written, bool claims_all) const;

 private:
  bool seems_critical(ArcIndex arc) const { return passes_.own({Quantity::total_float, arc}) == 0; }
  Judgement criticality(ArcIndex arc, bool claimed, const std::string& text) const;
  Text one_critical_path() const;

  const Schedule& schedule_;
  const Project& project_;
  const Passes& passes_;
};

}  // namespace cpmtrace::checking
