#include "methods/jewell/omitted_covers.hpp"

#include <algorithm>

#include "marking/path_reading.hpp"

namespace cpmtrace::checking {
namespace {

struct WrittenCovers {
  std::vector<bool> is_shown;  // By ArcIndex: the locations on them.
  bool has_fractional_flow = false;
};

WrittenCovers covers_in(const Project& project, const Worksheet& worksheet) {
  const Glossary glossary(project);
  MarkedStep ignored;
  CellReader reader(project, glossary, std::nullopt, ignored);
  WrittenCovers covers{.is_shown = std::vector<bool>(project.network().arc_count())};
  const auto any_way = [](const Way& /*way*/) { return true; };
  bool splits_a_unit = false;
  for (const Entry& step : worksheet.steps) {
    const auto is_fractional = [&](const std::string& text) {
      const auto written = read_number(text, std::nullopt);
      return written && !written->value.constant().is_integer();
    };
    splits_a_unit = splits_a_unit || (!step.path.empty() &&
                                      (is_fractional(step.amount) || is_fractional(step.delta)));
    const auto path = reader.sequence("path", step.path);
    const auto routes = path ? read_routes(project, *path, std::nullopt, any_way) : Routes{};
    covers.has_fractional_flow =
        covers.has_fractional_flow || (!splits_a_unit && is_fractional(step.flow));
    if (routes.readings.empty()) continue;
    for (const Hop& hop : routes.readings[0].hops) {
      // Of parallel locations, a cycle covers one.
      const auto way = std::find_if(hop.ways.begin(), hop.ways.end(), [&](const Way& one) {
        return one.direction == Direction::along && one.arc != kReturnArc &&
               project.is_location(one.arc) && !covers.is_shown[one.arc];
      });
      if (way != hop.ways.end()) covers.is_shown[way->arc] = true;
    }
  }
  return covers;
}

}  // namespace

// Work that some unwritten covers would make wholly right has the benefit of the doubt. As they
// could excuse almost any flow, they are assumed for other work only if a location is on no cycle.
bool seems_to_omit_covers(const Project& project, const Worksheet& worksheet, const Marking& strict,
                          const Marking& lenient) {
  if (lenient.faults() >= strict.faults()) return false;
  const WrittenCovers covers = covers_in(project, worksheet);
  bool shows_all = true;
  for (ArcIndex arc = 0; arc < covers.is_shown.size(); ++arc)
    shows_all = shows_all && (covers.is_shown[arc] || !project.is_location(arc));
  // A cover sends one unit, so none explains a fraction.
  return !shows_all || (lenient.faults() == 0 && !covers.has_fractional_flow);
}

}  // namespace cpmtrace::checking
