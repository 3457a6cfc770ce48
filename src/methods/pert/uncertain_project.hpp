#pragma once

#include <memory>

#include "cpmtrace/project.hpp"
#include "methods/pert/normal.hpp"

namespace cpmtrace::pert {

// A project as a graph whose longest path is its duration, whatever times the activities take.
// An edge's length is `constant` plus `sign` times its activity's time. A link that enters at a
// finish and leaves from the start crosses its activity backwards, with the sign -1.
struct TimeGraph {
  static constexpr std::size_t kNoActivity = SIZE_MAX;
  static constexpr std::size_t kStart = 0;

  struct Edge {
    std::size_t from = 0;
    std::size_t to = 0;
    Number constant;
    std::size_t activity = kNoActivity;
    int sign = 0;
  };

  std::size_t nodes = 1;
  std::size_t end = 0;
  std::vector<Edge> edges;  // All that enter a node come before any that leaves it.
};

struct UncertainPath {
  Normal duration;
  std::vector<std::size_t> edges;
  std::vector<ArcIndex> activities;
  std::vector<ArcIndex> counted;  // Those whose times its length depends on.
};

struct RankedPaths {
  std::vector<UncertainPath> paths;  // Longest first, and of equal ones the most variable.
  bool are_all = true;
};

// Whether any activity has three estimates, so that there are means and variances to work out.
bool uses_estimates(const Project& project);

// A project with each activity at its mean time.
class UncertainProject {
 public:
  // Throws InputError if there are no estimates or variances, or they will not do. The project
  // must outlive this.
  explicit UncertainProject(const Project& given);

  // It has the network of the given one.
  const Project& at_means() const { return remade_ ? *remade_ : given_; }
  const std::vector<Activity>& activities() const { return at_means().problem().activities; }
  const Number& mean(ArcIndex activity) const { return activities()[activity].duration; }
  const Number& variance(ArcIndex activity) const { return variances_[activity]; }
  const TimeGraph& graph() const { return graph_; }

  RankedPaths longest_paths(std::size_t most) const;
  // As many as can be ranked quickly.
  RankedPaths leading_paths() const;
  UncertainPath critical_path() const { return longest_paths(1).paths.front(); }

 private:
  const Project& given_;
  std::unique_ptr<Project> remade_;  // If a duration was written that is not its estimates' mean.
  std::vector<Number> variances_;
  TimeGraph graph_;
};

}  // namespace cpmtrace::pert
