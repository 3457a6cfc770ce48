#include "methods/kinds/link_certificate.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "model/links.hpp"

namespace cpmtrace {
namespace {

// How far a link's two ends are apart, beyond its lag, if the two activities start at these times.
Number room_in(const Link& link, const Number& earlier, const Number& later,
               const std::vector<Number>& durations) {
  Number room = later - earlier - link.lag;
  if (enters_finish(link.type)) room += durations[link.to];
  if (!leaves_start(link.type)) room -= durations[link.from];
  return room;
}

}  // namespace

std::optional<std::string> link_fault(const Project& project, const Solution& solution) {
  const Links* links = lagged_links(project);
  if (links == nullptr) return std::nullopt;
  const auto& activities = project.problem().activities;
  const auto start = [&](std::size_t k) -> const Number& {
    return solution.times[project.network().arc(k).tail];
  };
  const Number& origin = solution.times.front();
  for (std::size_t k = 0; k < activities.size(); ++k) {
    if (start(k) - origin < activities[k].not_before) return activities[k].id + " starts too early";
    if (start(k) - origin + solution.durations[k] > solution.duration) {
      return activities[k].id + " ends after the project";
    }
    for (const Link& link : links->into(k)) {
      if (room_in(link, start(link.from), start(k), solution.durations).sign() >= 0) continue;
      return fmt::format("{} does not keep its link {}", activities[k].id,
                         link_text(activities[link.from].id, link.type, link.lag));
    }
  }
  if (links->are_fixed_arcs() || solution.path.empty()) return std::nullopt;

  // The path proves the duration if nothing along it has any room to start earlier.
  std::optional<std::size_t> last;
  for (const ArcIndex arc : solution.path) {
    if (project.is_dummy(arc)) continue;
    const auto into = links->into(arc);
    const bool is_held =
        !last ? start(arc) - origin == activities[arc].not_before
              : std::any_of(into.begin(), into.end(), [&](const Link& link) {
                  return link.from == last &&
                         room_in(link, start(link.from), start(arc), solution.durations) == 0;
                });
    if (!is_held) return fmt::format("nothing on the path holds {} back", activities[arc].id);
    last = arc;
  }
  if (last && start(*last) - origin + solution.durations[*last] == solution.duration)
    return std::nullopt;
  return "the path ends before the project does";
}

}  // namespace cpmtrace
