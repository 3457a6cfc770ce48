#include "cpmtrace/project.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/name_index.hpp"
#include "cpmtrace/error.hpp"
#include "model/network_builder.hpp"
#include "model/validation.hpp"

namespace cpmtrace {
namespace {

// d1, d2, ..., and w1, w2, ... for those that take time, passing over any that is an activity's id.
std::vector<std::string> name_dummies(const Problem& problem, std::size_t count,
                                      const std::vector<Number>& waits) {
  std::vector<std::string> names;
  if (count == 0) return names;
  const auto could_clash = [](const Activity& a) {
    return a.id.starts_with('d') || a.id.starts_with('w');
  };
  NameIndex ids(std::count_if(problem.activities.begin(), problem.activities.end(), could_clash));
  for (const Activity& activity : problem.activities) {
    if (could_clash(activity)) ids.insert(activity.id);
  }
  names.reserve(count);
  std::size_t numbers[2] = {};
  while (names.size() < count) {
    const bool waits_a_while = !waits.empty() && waits[names.size()].sign() != 0;
    std::string name = std::to_string(++numbers[waits_a_while ? 1 : 0]);
    name.insert(0, 1, waits_a_while ? 'w' : 'd');
    if (!ids.find(name)) names.push_back(std::move(name));
  }
  return names;
}

void refuse_waits(const Problem& problem, const Links& links) {
  for (std::size_t k = 0; k < problem.activities.size(); ++k) {
    const Activity& activity = problem.activities[k];
    const auto into = links.into(k);
    const auto is_plain = [](const Link& link) { return link.is_plain(); };
    if (activity.not_before == 0 && std::all_of(into.begin(), into.end(), is_plain)) continue;
    throw InputError(
        problem.source, activity.line,
        fmt::format("activity '{}' has a lag or a not_before, which a student's arrows "
                    "cannot show; use --task solve",
                    activity.id));
  }
}

// Only a fixed arc keeps its length when durations change, and only such an arc can be drawn.
void refuse_overlaps(const Problem& problem, Kind kind, const Links& links) {
  const bool as_arrows =
      problem.diagram == Diagram::arrows || problem.diagram == Diagram::strict_arrows;
  if (kind == Kind::critical_path && !as_arrows) return;
  for (const Link& link : links.all()) {
    if (link.is_fixed_arc()) continue;
    const Activity& activity = problem.activities[link.to];
    const std::string_view why =
        link.type == LinkType::finish_start
            ? "a negative lag lets the two overlap, so it is no fixed arc"
            : "it ties a start or a finish to the activity's own length, so it is no fixed arc";
    const std::string_view who = kind == Kind::time_cost   ? "crashing cannot take"
                                 : kind == Kind::divisible ? "divisible work cannot take"
                                                           : "arrows cannot show";
    throw InputError(
        problem.source, activity.line,
        fmt::format("activity '{}' has the link '{}', which {}: {}; {}", activity.id,
                    link_text(problem.activities[link.from].id, link.type, link.lag), who, why,
                    kind == Kind::critical_path
                        ? "use --diagram nodes"
                        : "split an activity so that all links are FS with a lag of 0 or more"));
  }
}

}  // namespace

Project::Project(Problem problem) : problem_(std::move(problem)), kind_(validate(problem_)) {
  BuiltNetwork built;
  if (in_arrow_form()) {
    built = network_from_arrows(problem_);
  } else {
    Links links = read_links(problem_);
    if (is_about_arrows(problem_.task)) refuse_waits(problem_, links);
    refuse_overlaps(problem_, kind_, links);
    built = network_from_links(problem_, links);
    if (!built.waits.empty()) links_ = std::make_shared<const Links>(std::move(links));
  }
  network_ = std::move(built.network);
  waits_ = std::move(built.waits);
  dummy_names_ = name_dummies(problem_, network_.arc_count() - problem_.activities.size(), waits_);
}

}  // namespace cpmtrace
