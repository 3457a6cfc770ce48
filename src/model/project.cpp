#include "cpmtrace/project.hpp"

#include "base/name_index.hpp"
#include "model/network_builder.hpp"
#include "model/validation.hpp"

namespace cpmtrace {
namespace {

// d1, d2, ..., passing over any that is an activity's id.
std::vector<std::string> name_dummies(const Problem& problem, std::size_t count) {
  std::vector<std::string> names;
  if (count == 0) return names;
  NameIndex ids(problem.activities.size());
  for (const Activity& activity : problem.activities) ids.insert(activity.id);
  for (std::size_t number = 1; names.size() < count; ++number) {
    std::string name = std::to_string(number).insert(0, 1, 'd');
    if (!ids.find(name)) names.push_back(std::move(name));
  }
  return names;
}

}  // namespace

Project::Project(Problem problem)
    : problem_(std::move(problem)),
      kind_(validate(problem_)),
      network_(in_arrow_form() ? network_from_arrows(problem_)
                               : network_from_predecessors(problem_)),
      dummy_names_(name_dummies(problem_, network_.arc_count() - problem_.activities.size())) {}

}  // namespace cpmtrace
