#include "model/problem_writer.hpp"

#include <ostream>

#include "base/yaml_text.hpp"
#include "model/estimates.hpp"
#include "model/preferences.hpp"
#include "model/settings.hpp"

namespace cpmtrace {
namespace {

std::string pairs_of(const Activity& activity, Means means) {
  std::string line;
  const auto add = [&](std::string_view key, std::string_view value) {
    line.append(line.empty() ? "" : ", ").append(key).append(": ").append(value);
  };
  const auto add_text = [&](std::string_view key, const std::string& text) {
    if (!text.empty()) add(key, yaml_scalar(text));
  };
  add_text("id", activity.id);
  add_text("name", activity.name);
  add_text("from", activity.from);
  add_text("to", activity.to);
  if (!activity.after.empty()) {
    std::string list;
    for (const std::string& id : activity.after)
      list.append(list.empty() ? "[" : ", ").append(yaml_scalar(id));
    add("after", list + "]");
  }
  const Number planned = activity.duration - activity.delay;
  const bool is_estimated = activity.estimates.size() == 3 && means != Means::alone;
  const bool is_implied =
      is_estimated && means == Means::left_out && mean_of(activity.estimates) == planned;
  if (!is_implied && (!activity.divisible || activity.duration != 0))
    add("duration", planned.str());
  if (is_estimated) {
    add("optimistic", activity.estimates[0].str());
    add("likely", activity.estimates[1].str());
    add("pessimistic", activity.estimates[2].str());
  }
  if (activity.variance && means != Means::alone) add("variance", activity.variance->str());
  if (activity.delay != 0) add("delay", activity.delay.str());
  if (activity.not_before != 0) add("not_before", activity.not_before.str());
  if (activity.divisible) add("divisible", "true");
  if (activity.crash_duration)
    add("crash_duration", (*activity.crash_duration - activity.delay).str());
  if (activity.cost != 0) add("cost", activity.cost.str());
  if (activity.slope != 0 ||
      (activity.crash_duration && *activity.crash_duration != activity.duration))
    add("slope", activity.slope.str());
  std::string demands;
  for (const auto& [name, amount] : activity.demands)
    demands.append(demands.empty() ? "{" : ", ").append(yaml_scalar(name) + ": " + amount.str());
  if (!demands.empty()) add("demand", demands + "}");
  return line;
}

}  // namespace

void write_problem(std::ostream& out, const Problem& problem, std::string_view indent,
                   Means means) {
  if (!problem.title.empty()) out << indent << "title: " << yaml_scalar(problem.title) << '\n';
  if (!problem.unit.empty()) out << indent << "unit: " << yaml_scalar(problem.unit) << '\n';
  for (const Setting& setting : kSettings) {
    if (const auto& value = problem.*setting.member)
      out << indent << setting.key << ": " << value->str() << '\n';
  }
  for (const Preference& preference : preferences()) {
    if (const std::string value = preference.get(problem); !value.empty())
      out << indent << preference.key << ": " << value << '\n';
  }
  if (!problem.resources.empty()) out << indent << "resources:\n";
  for (const auto& [name, limit] : problem.resources)
    out << indent << "  " << yaml_scalar(name) << ": " << (limit ? limit->str() : "~") << '\n';
  out << indent << (problem.activities.empty() ? "activities: []\n" : "activities:\n");
  for (const Activity& activity : problem.activities)
    out << indent << "  - {" << pairs_of(activity, means) << "}\n";
}

}  // namespace cpmtrace
