#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "cpmtrace/number.hpp"

namespace cpmtrace {

/// One row of a problem. Give `from` and `to` (arrow form) or `after` (predecessor form).
struct Activity {
  std::string id;                        ///< Unique. In arrow form it defaults to `from-to`.
  std::string name;                      ///< An optional description.
  std::string from;                      ///< The event at which it may start.
  std::string to;                        ///< The event by which it must end.
  std::vector<std::string> after;        ///< Its predecessors: `A`, or with a lag `A SS+2`.
  Number duration;                       ///< The normal time; 0 on a location.
  bool divisible = false;                ///< Whether it is a location of the divisible activity.
  std::optional<Number> crash_duration;  ///< The shortest time; absent if it cannot be shortened.
  Number cost;                           ///< The cost at the normal time.
  Number slope;                          ///< The extra cost of each unit of time saved.
  std::size_t line = 0;                  ///< Where it was written, for messages.
  Number not_before{};                   ///< The earliest time at which it may start.
  Number delay{};                        ///< The part of `duration` that was not planned.
  std::vector<Number> estimates{};       ///< The optimistic, likely and pessimistic times, or none.
  std::optional<Number> variance{};      ///< Of `duration`, where there are no estimates.
  /// How much of each resource it holds while it runs, by the resource's name.
  std::vector<std::pair<std::string, Number>> demands{};
};

/// A problem as its author wrote it, not yet validated.
struct Problem {
  /// How a project is drawn, told and marked.
  enum class Diagram {
    automatic,      ///< As arrows wherever they can show the problem, else as nodes.
    arrows,         ///< Activities on arrows, with the fewest events.
    nodes,          ///< Activities in boxes.
    strict_arrows,  ///< As arrows, no two of them between the same two events.
  };

  /// What a student is to do with a problem.
  enum class Task {
    solve,            ///< Work through the method.
    draw_network,     ///< Draw the arrows first, so the statement shows none.
    find_slip,        ///< Find the one mistake in a worked solution, which the statement shows.
    explain_dummies,  ///< Say what each dummy of the strict arrow diagram is for.
    early_gantt,      ///< Draw the Gantt chart at early starts, with the floats.
    late_gantt,       ///< The same at late starts.
  };

  /// Something renewable, such as workers: an activity gives it back when it ends.
  struct Resource {
    std::string name;               ///< Unique.
    std::optional<Number> limit{};  ///< How much there is at any time; absent if unlimited.
  };

  std::string source;                    ///< The file's name, for messages.
  std::string title;                     ///< An optional heading.
  std::string unit;                      ///< An optional unit of time, such as `days`.
  std::vector<Activity> activities;      ///< In file order, which breaks all ties.
  std::optional<Number> work;            ///< U, the length of the divisible activity.
  std::optional<Number> deadline;        ///< The duration to crash to.
  std::optional<Number> indirect_cost;   ///< For each unit of the project's duration.
  std::optional<Number> fixed_cost;      ///< Paid whatever the duration.
  std::optional<Number> due;             ///< The date from which penalty and bonus count.
  std::optional<Number> penalty;         ///< For each unit after the due date.
  std::optional<Number> bonus;           ///< For each unit before the due date.
  std::optional<Number> first_day{};     ///< 1 shows starts as numbered days; it changes no answer.
  std::optional<Number> paths{};         ///< How many of the longest paths the answer lists.
  Diagram diagram = Diagram::automatic;  ///< How it is shown.
  bool all_floats = false;  ///< Whether the schedule also lists independent and interfering float.
  Task task = Task::solve;  ///< It changes no answer.
  /// Why a table's estimates or variances were left out. Only a method that needs them minds.
  std::string unread_spread{};
  std::vector<Resource> resources{};  ///< Those that the activities' demands name.
};

/// Which question a problem asks. It follows from the data.
enum class Kind { critical_path, time_cost, divisible };

}  // namespace cpmtrace
