#pragma once

#include <functional>

#include "methods/pert/question.hpp"
#include "methods/pert/uncertain_project.hpp"

namespace cpmtrace::pert {

inline constexpr int kPercentiles[] = {5, 10, 25, 50, 75, 80, 90, 95, 99};

// Times are rounded to six places. Counts are of runs.
struct Simulation {
  Experiment experiment;
  Number mean;
  Number deviation;
  Number shortest;
  Number longest;
  std::vector<Number> percentiles;  // For kPercentiles.
  Number at_confidence;             // These three are 0 unless they are asked for.
  Number by_deadline;
  Number between;
  // Bar k of the histogram counts the runs that end after first_edge + k bar_width, by the next
  // edge.
  Number first_edge;
  Number bar_width;
  std::vector<Number> bars;
  std::vector<Number> critical;  // By activity.
  // PERT's critical path on its own, in the same runs.
  Number path_mean;
  Number path_deviation;
  Number path_by_deadline;
  Number path_longest;

  Number share(const Number& count) const { return count / experiment.runs; }
  Number standard_error(const Number& count) const;
  // Wilson's 95% interval for a share, which holds near 0 and 1 too.
  std::pair<Number, Number> interval(const Number& count) const;
};

// The least, the likeliest and the greatest time that is drawn. With only a mean and a variance
// they are symmetric, and give that variance; the least may then be negative, and draws below 0
// count as 0.
std::array<Number, 3> drawn_range(const Activity& activity, Distribution distribution);

// Throws InputError if that would be too much work.
Simulation simulate(const UncertainProject& project, const UncertainPath& path,
                    const Question& question,
                    const std::function<void(std::size_t runs)>& on_progress);

}  // namespace cpmtrace::pert
