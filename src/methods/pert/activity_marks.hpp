#pragma once

#include "methods/pert/figure_chain.hpp"
#include "methods/pert/uncertain_project.hpp"
#include "model/schedule.hpp"

namespace cpmtrace::pert {

struct JudgedFigure {
  std::optional<Number> written;
  Verdict verdict = Verdict::missing;
};

// The first half of a worksheet: the figures of the activities.
class ActivityMarks {
 public:
  // Adds a marked step for each of the worksheet's, and to the answer what it says of activities.
  ActivityMarks(const UncertainProject& project, const Worksheet& worksheet,
                const checking::Glossary& glossary, Marking& marking);

  const std::vector<JudgedFigure>& means() const { return means_; }
  const std::vector<JudgedFigure>& variances() const { return variances_; }
  bool has_wrong_mean() const;
  bool has_wrong_variance() const;

  // The exact project, and then those with the figures that the student may have gone on with: as
  // written or unrounded, and those that were not written either exact or rounded.
  const std::vector<Project>& as_carried() const { return as_carried_; }

 private:
  void judge(ArcIndex arc, bool is_mean, const checking::Written& written, MarkedStep& step);
  void judge_row(const Entry& entry, MarkedStep& step);
  void judge_times(const Entry& entry, MarkedStep& step) const;
  void carry_on();

  const UncertainProject& project_;
  const checking::Glossary& glossary_;
  std::vector<JudgedFigure> means_;
  std::vector<JudgedFigure> variances_;
  std::vector<Project> as_carried_;
  std::vector<Schedule> schedules_;  // Of those.
};

// Whether a value under `mean`, `variance` or `deviation` in the answer is the project's own.
inline bool is_of_the_project(const NamedValues& values) {
  return values.size() == 1 && values[0].name.empty();
}

}  // namespace cpmtrace::pert
