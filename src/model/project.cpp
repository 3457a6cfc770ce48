#include "cpmtrace/project.hpp"

#include "base/format.hpp"
#include "base/name_index.hpp"
#include "cpmtrace/error.hpp"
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
    refuse_overlaps(problem_, kind_, links);
    built = network_from_links(problem_, links);
    if (!built.waits.empty()) links_ = std::make_shared<const Links>(std::move(links));
  }
  network_ = std::move(built.network);
  waits_ = std::move(built.waits);
  dummy_names_ = name_dummies(problem_, network_.arc_count() - problem_.activities.size());
}

}  // namespace cpmtrace
