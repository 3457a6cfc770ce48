#include <algorithm>

#include "methods/kinds/answer.hpp"
#include "model/costs.hpp"
#include "model/validation.hpp"

namespace cpmtrace {
namespace {

// The curve with the answer among its points.
Curve points_to_show(Curve curve, const Solution& solution) {
  const auto next = std::find_if(curve.begin(), curve.end(), [&](const CurvePoint& point) {
    return point.duration >= solution.duration;
  });
  if (next != curve.end() && next->duration != solution.duration) {
    curve.insert(next, {solution.duration, value_at(curve, solution.duration)});
  }
  return curve;
}

Table work_table(const Curve& points, const Solution& solution) {
  Table table{{{say("Duration $T$")}, {say("Work $F(T)$")}, {"Slope beyond"}}};
  for (std::size_t k = 0; k < std::min(points.size(), kMostRows); ++k) {
    table.rows.push_back(
        {{points[k].duration, points[k].duration == solution.duration},
         {points[k].value},
         {k + 1 < points.size() ? slope_between(points[k], points[k + 1]) : solution.last_slope}});
  }
  return table;
}

// From the normal duration downwards, as a planner would crash.
Table cost_table(const Problem& problem, const Curve& points, const Solution& solution) {
  Table table{{{say("Duration $T$")}, {"Slope"}, {"Direct cost"}}};
  if (has_project_costs(problem))
    table.columns.insert(table.columns.end(), {{"Other costs"}, {"Total cost"}});
  for (std::size_t k = points.size(); k-- > 0 && table.rows.size() < kMostRows;) {
    const auto& [duration, cost] = points[k];
    table.rows.push_back(
        {{duration, duration == solution.duration},
         {k + 1 < points.size() ? Text(-slope_between(points[k], points[k + 1])) : Text()},
         {cost}});
    if (!has_project_costs(problem)) continue;
    const Number other = project_costs(problem, duration).sum();
    table.rows.back().insert(table.rows.back().end(), {{other}, {cost + other}});
  }
  return table;
}

}  // namespace

Section curve_section(const Phrases& words, const Solution& solution) {
  const Problem& problem = words.project().problem();
  const bool is_work = words.project().kind() == Kind::divisible;
  const Curve points =
      points_to_show(is_work ? solution.curve : with_due_date(problem, solution.curve), solution);
  Section section{is_work ? "The work curve" : "The cost curve"};
  section.tell(
      "@ The curve is straight between these points.@",
      is_work ? say("$F(T)$ is the most work that fits in a duration $T$.")
              : say("This is @ each duration; a slope is the price of each unit saved since the "
                    "row above.",
                    solution.proved_optimal ? "the least cost of" : "what the method pays for"),
      solution.whole_curve ? "" : " Only the part that the method crossed is shown.");
  Table table = is_work ? work_table(points, solution) : cost_table(problem, points, solution);
  table.mark_meaning = "the answer";
  add_long_table(section, std::move(table), points.size());
  return section;
}

}  // namespace cpmtrace
