#include "methods/pert/rival_paths.hpp"

#include <algorithm>

namespace cpmtrace::pert {

RivalPaths rival_paths(const UncertainProject& project, const Findings& findings) {
  constexpr std::size_t kLongestShown = 6;
  auto [paths, are_all] = project.leading_paths();
  RivalPaths rivals{.date = project.at_means().problem().deadline,
                    .compared = paths.size(),
                    .compared_all = are_all};
  if (!rivals.date && findings.confidence && !findings.duration.is_certain())
    rivals.date = rounded(findings.duration.duration_at(*findings.confidence), 2);
  if (!rivals.date && !findings.between.empty()) rivals.date = findings.between[1];
  for (std::size_t k = 1; rivals.date && k < paths.size(); ++k) {
    if (paths[k].duration.is_riskier_than(paths[rivals.riskiest].duration, *rivals.date))
      rivals.riskiest = k;
  }
  if (rivals.riskiest > kLongestShown) {
    std::swap(paths[kLongestShown], paths[rivals.riskiest]);
    rivals.riskiest = kLongestShown;
  }
  paths.resize(std::min(paths.size(), std::max(kLongestShown, rivals.riskiest + 1)));
  rivals.shown = std::move(paths);
  return rivals;
}

}  // namespace cpmtrace::pert
