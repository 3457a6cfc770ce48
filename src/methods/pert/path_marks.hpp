#pragma once

#include "methods/pert/activity_marks.hpp"

namespace cpmtrace::pert {

// The critical path as the student names it, and what its sums should then be.
struct PathMarks {
  Verdict verdict = Verdict::missing;
  std::vector<ArcIndex> counted;  // The activities whose variances the student needs.
  Expected mean;
  Expected variance;
  Number deviations_added;
};

PathMarks mark_path(const UncertainProject& project, const ActivityMarks& activities,
                    const Entry& answer, checking::CellReader& reader, MarkedStep& step);

}  // namespace cpmtrace::pert
