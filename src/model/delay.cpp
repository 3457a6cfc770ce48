#include "model/delay.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/suggest.hpp"
#include "cpmtrace/error.hpp"

namespace cpmtrace {

void delay(Activity& activity, const Number& time) {
  activity.delay += time;
  activity.duration += time;
  if (activity.crash_duration) *activity.crash_duration += time;
}

void apply_delay(Problem& problem, std::string_view option, std::string_view text) {
  const std::size_t sign = text.rfind('=');
  const auto time =
      sign == std::string_view::npos ? std::nullopt : Number::parse(text.substr(sign + 1));
  if (!time) {
    throw InputError(
        fmt::format("{}: '{}' is not an activity and a time; write it as D=3", option, text));
  }
  if (time->sign() < 0) {
    throw InputError(fmt::format("{}: {} is negative; use 0 or more", option, *time));
  }
  const std::string_view id = text.substr(0, sign);
  auto& activities = problem.activities;
  const auto first_that = [&](const auto& test) {
    return std::find_if(activities.begin(), activities.end(), test);
  };
  auto found = first_that([&](const Activity& a) { return !id.empty() && a.id == id; });
  // An arrow has no id before the problem is validated.
  if (found == activities.end()) {
    found =
        first_that([&](const Activity& a) { return a.id.empty() && a.from + "-" + a.to == id; });
  }
  if (found == activities.end()) {
    std::vector<std::string_view> ids;
    ids.reserve(activities.size());
    for (const Activity& activity : activities) ids.emplace_back(activity.id);
    throw InputError(fmt::format("{}: there is no activity '{}'; {}", option, id,
                                 suggestion(id, ids, "give the id that the problem uses")));
  }
  if (found->divisible) {
    throw InputError(fmt::format(
        "{}: '{}' is a location of the divisible activity, with no duration of its own; raise "
        "--work instead",
        option, id));
  }
  delay(*found, *time);
}

std::vector<std::size_t> delayed_activities(const Problem& problem) {
  std::vector<std::size_t> late;
  for (std::size_t k = 0; k < problem.activities.size(); ++k) {
    if (problem.activities[k].delay.sign() != 0) late.push_back(k);
  }
  return late;
}

Problem without_delays(Problem problem) {
  for (Activity& activity : problem.activities) delay(activity, -activity.delay);
  return problem;
}

}  // namespace cpmtrace
