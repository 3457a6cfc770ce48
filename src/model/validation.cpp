#include "model/validation.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/name_index.hpp"
#include "cpmtrace/error.hpp"
#include "model/drawn_network.hpp"
#include "model/resources.hpp"

namespace cpmtrace {
namespace {

[[noreturn]] void refuse(const Problem& problem, const Activity& activity,
                         const std::string& fault) {
  const std::string subject =
      activity.id.empty() ? "an activity" : "activity '" + activity.id + "'";
  throw InputError(problem.source, activity.line, subject + " " + fault);
}

void validate_form(const Problem& problem, const Activity& activity, bool arrow_form) {
  if (activity.from.empty() != activity.to.empty()) {
    refuse(problem, activity, "has only one of 'from' and 'to'; give both");
  }
  if (arrow_form && (activity.from.empty() || !activity.after.empty())) {
    refuse(problem, activity,
           "mixes the two forms; give every activity 'from' and 'to', or use only 'after'");
  }
  if (!arrow_form && activity.id.empty()) refuse(problem, activity, "has no id; give it one");
}

// Parallel arcs without ids become 1-2, 1-2#2, and so on.
void assign_ids(Problem& problem) {
  NameIndex ids(problem.activities.size());
  std::vector<const Activity*> owners;
  for (const Activity& activity : problem.activities) {
    if (activity.id.empty()) continue;
    if (const auto [position, is_new] = ids.insert(activity.id); !is_new) {
      const std::size_t line = owners[position]->line;
      refuse(problem, activity,
             fmt::format("is repeated{}; give each activity an id of its own",
                         line > 0 ? fmt::format(" (first on line {})", line) : ""));
    }
    owners.push_back(&activity);
  }
  std::vector<std::size_t> copies(problem.activities.size(), 1);
  for (Activity& activity : problem.activities) {
    if (!activity.id.empty()) continue;
    const std::string plain = activity.from + "-" + activity.to;
    activity.id = plain;
    if (const auto twin = ids.find(plain)) {
      while (ids.find(activity.id)) activity.id = fmt::format("{}#{}", plain, ++copies[*twin]);
    }
    ids.insert(activity.id);
  }
}

void validate_numbers(const Problem& problem, Activity& activity) {
  const auto at_least_zero = [&](const Number& value, const char* what) {
    if (value.sign() >= 0) return;
    refuse(problem, activity, fmt::format("has a negative {} ({}); use 0 or more", what, value));
  };
  at_least_zero(activity.duration, "duration");
  at_least_zero(activity.not_before, "not_before");
  at_least_zero(activity.cost, "cost");
  at_least_zero(activity.slope, "slope");
  at_least_zero(activity.delay, "delay");
  at_least_zero(activity.crash_duration.value_or(activity.duration) - activity.delay,
                activity.crash_duration ? "crash_duration" : "duration");
  if (activity.divisible && activity.duration != 0) {
    refuse(problem, activity,
           "is divisible and has a duration; remove the duration, as its part comes from 'work'");
  }
  if (!activity.crash_duration) {
    if (activity.slope == 0) return;
    refuse(problem, activity, "has a slope but no crash_duration; say how short it can be made");
  }
  at_least_zero(*activity.crash_duration, "crash_duration");
  if (*activity.crash_duration > activity.duration) {
    refuse(problem, activity,
           fmt::format("has a crash_duration ({}) longer than its duration ({}); are they swapped?",
                       *activity.crash_duration, activity.duration));
  }
  if (*activity.crash_duration == activity.duration) activity.slope = 0;
}

[[noreturn]] void refuse(const Problem& problem, const std::string& fault) {
  throw InputError(problem.source, 0, fault);
}

void validate_settings(const Problem& problem) {
  const std::pair<const char*, const std::optional<Number>&> settings[] = {
      {"work", problem.work},
      {"deadline", problem.deadline},
      {"indirect_cost", problem.indirect_cost},
      {"fixed_cost", problem.fixed_cost},
      {"due", problem.due},
      {"penalty", problem.penalty},
      {"bonus", problem.bonus}};
  for (const auto& [name, value] : settings) {
    if (value && value->sign() < 0) {
      refuse(problem, fmt::format("'{}' is negative ({}); use 0 or more", name, *value));
    }
  }
  if ((problem.penalty || problem.bonus) && !problem.due) {
    refuse(problem, "a penalty or bonus counts from a due date; add 'due'");
  }
}

void validate_presentation(const Problem& problem, Kind kind, bool arrow_form) {
  if (problem.first_day && *problem.first_day != 0 && *problem.first_day != 1) {
    refuse(problem, fmt::format("'first_day' is {}; use 0 or 1", *problem.first_day));
  }
  if (problem.paths && (!problem.paths->is_integer() || *problem.paths < 0)) {
    refuse(problem, fmt::format("'paths' is {}; use a whole number", *problem.paths));
  }
  if (problem.diagram == Diagram::nodes && kind == Kind::divisible) {
    refuse(problem,
           "the methods for divisible work label and move events, which a node diagram does not "
           "have; use --diagram arrows");
  }
  if (problem.diagram == Diagram::strict_arrows && arrow_form) {
    refuse(problem,
           "strict-arrows draws a network from predecessors, but this problem has events of its "
           "own; use --diagram arrows, or give 'after' in place of 'from' and 'to'");
  }
}

void validate_task(const Problem& problem, Kind kind, bool arrow_form) {
  if (problem.task == Task::solve) return;
  if (problem.activities.size() > kMostActivitiesJudged) {
    refuse(problem, fmt::format("that task is for up to {} activities; set a smaller problem",
                                kMostActivitiesJudged));
  }
  if (problem.task == Task::find_slip && kind == Kind::divisible)
    refuse(problem, "find-slip is for the two passes and for crashing; use --task solve");
  if (problem.task != Task::find_slip && problem.task != Task::draw_network &&
      kind != Kind::critical_path)
    refuse(problem, "that task is for a problem with fixed times; use --task solve");
  if (!is_about_arrows(problem.task)) return;
  if (arrow_form) {
    refuse(problem,
           "that task needs a table of predecessors, but this problem gives its arrows away; give "
           "'after' in place of 'from' and 'to'");
  }
  if (problem.diagram == Diagram::nodes)
    refuse(problem, "that task is about arrows; leave out --diagram nodes");
}

Kind kind_of(const Problem& problem) {
  const auto& activities = problem.activities;
  const auto crashable = std::find_if(activities.begin(), activities.end(), [](const Activity& a) {
    return a.crash_duration.has_value();
  });
  if (std::none_of(activities.begin(), activities.end(),
                   [](const Activity& a) { return a.divisible; })) {
    if (problem.work) {
      refuse(problem,
             "'work' is given but no activity can take it; mark its locations 'divisible: true'");
    }
    return crashable == activities.end() ? Kind::critical_path : Kind::time_cost;
  }
  if (crashable != activities.end()) {
    refuse(problem, *crashable,
           "has a crash_duration, but the project has a divisible activity; keep one of the two");
  }
  if (!problem.work) {
    refuse(problem, "the divisible activity has no length; add 'work: U' or pass --work U");
  }
  return Kind::divisible;
}

}  // namespace

bool has_project_costs(const Problem& problem) {
  return problem.indirect_cost || problem.fixed_cost || problem.penalty || problem.bonus;
}

Kind validate(Problem& problem) {
  auto& activities = problem.activities;
  if (activities.empty()) refuse(problem, "there are no activities; list at least one");
  const bool arrow_form = std::any_of(activities.begin(), activities.end(),
                                      [](const Activity& a) { return !a.from.empty(); });
  for (const Activity& activity : activities) validate_form(problem, activity, arrow_form);
  assign_ids(problem);
  for (Activity& activity : activities) validate_numbers(problem, activity);
  validate_settings(problem);
  validate_resources(problem);
  const Kind kind = kind_of(problem);
  validate_presentation(problem, kind, arrow_form);
  validate_task(problem, kind, arrow_form);
  // The model answer should pass with the strictest examiner.
  if (problem.task == Task::explain_dummies ||
      (problem.task == Task::draw_network && problem.diagram == Diagram::automatic)) {
    problem.diagram = Diagram::strict_arrows;
  }
  if (kind != Kind::time_cost && has_project_costs(problem)) {
    refuse(problem,
           "project costs are given but no activity can be crashed; give one a crash_duration, or "
           "remove indirect_cost, fixed_cost, penalty and bonus");
  }
  return kind;
}

}  // namespace cpmtrace
