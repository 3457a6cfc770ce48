#include "api/model_worksheets.hpp"
#include "base/format.hpp"
#include "base/utf8.hpp"
#include "base/yaml_text.hpp"
#include "methods/method.hpp"
#include "model/costs.hpp"
#include "trace/vocabulary.hpp"

namespace cpmtrace {
namespace {

constexpr std::string_view kForPractice =
    "# Fill in as much as you like, and leave the rest empty. Numbers may be written\n"
    "# as 14.5, 29/2 or 14 1/2. To have it marked: cpmtrace check PROBLEM THIS_FILE\n";

constexpr std::string_view kForHandingIn =
    "# Fill in all that your sheet asks for. Numbers may be written as 14.5, 29/2 or\n"
    "# 14 1/2.\n";

constexpr std::string_view kCrashing =
    "# One line a step, as many as you need. Copy one of these, less its first '#':\n"
    "#  - {shorten: [ACTIVITY, ...], by: NUMBER, duration: NUMBER, cost: NUMBER}\n"
    "#  - {shorten: [ACTIVITY, ...], lengthen: [ACTIVITY, ...], by: NUMBER}\n"
    "# 'duration' and 'cost' are optional: the project's duration and direct cost\n"
    "# after the step, with the normal costs included.\n";

constexpr std::string_view kKobayashi =
    "# One line a step, as many as you need. Copy one of these, less its first '#':\n"
    "#  - {path: [EVENT, ...], amount: NUMBER}        # augment\n"
    "#  - {labelled: [EVENT, ...], delta: NUMBER}     # compress\n";

constexpr std::string_view kJewell =
    "# One line a step, as many as you need. Copy one of these, less its first '#'.\n"
    "# In the starting procedure:\n"
    "#  - {cover: LOCATION, path: [EVENT, ...]}       # cover: the whole cycle\n"
    "#  - {cover: LOCATION, labelled: [EVENT, ...], delta: NUMBER}     # shift\n"
    "# After it:\n"
    "#  - {path: [EVENT, ...], amount: NUMBER}        # reduce: last event to first\n"
    "#  - {labelled: [EVENT, ...], delta: NUMBER}     # stretch\n";

constexpr std::string_view kValues =
    "# A step may add what it reaches: duration, work, flow, times: [NUMBER, ...].\n";

// Whoever was given predecessors cannot know which events the steps should name.
std::string events_comment(const Project& project) {
  if (project.in_arrow_form()) return "";
  const Network& network = project.network();
  std::string text = "# The events are numbered like this:\n";
  for (ArcIndex arc = 0; arc < network.arc_count(); ++arc) {
    text += fmt::format("#   {} runs from {} to {}{}\n", printable(project.arc_name(arc)),
                        network.node_name(network.arc(arc).tail),
                        network.node_name(network.arc(arc).head),
                        project.is_dummy(arc) ? " (a dummy)" : "");
  }
  return text;
}

std::string critical_path_form(const Project& project) {
  std::string text =
      "# es, ef: early start and finish. ls, lf: late start and finish.\n"
      "# tf, ff: total and free float. The project starts at 0.\n";
  text += "# You may work by events instead: - {event: EVENT, early: NUMBER, late: NUMBER}\n";
  text += events_comment(project) + "steps:\n";
  for (const Activity& activity : project.problem().activities) {
    text += fmt::format("  - {{activity: {}, es: , ef: , ls: , lf: , tf: , ff: }}\n",
                        yaml_scalar(activity.id));
  }
  return text + "\nanswer:\n  duration:\n  critical_paths:   # [[ACTIVITY, ...], ...]\n";
}

std::string crashing_form(const Project& project) {
  const Goal goal = goal_of(project.problem());
  return fmt::format(
      "steps:\n{}\nanswer:\n  duration:{}\n  cost:       # direct, with the normal costs\n{}",
      kCrashing, goal == Goal::deadline ? "   # the deadline, or else the shortest possible" : "",
      goal == Goal::least_total_cost ? "  total_cost:\n" : "");
}

std::string divisible_form(const Project& project, Method method, bool m_is_a_symbol) {
  std::string text = fmt::format(
      "{}steps:\n{}{}{}\nanswer:\n  duration:\n  allocation:\n", events_comment(project),
      method == Method::jewell ? kJewell : kKobayashi, kValues,
      m_is_a_symbol
          ? "# M is a symbol: write 2M+4. For a number, put big_m: NUMBER above 'steps'.\n"
          : "");
  for (const Activity& activity : project.problem().activities) {
    if (activity.divisible) text += fmt::format("    {}:\n", yaml_scalar(activity.id));
  }
  return text;
}

}  // namespace

std::string blank_worksheet(const Project& project, const SolverOptions& options,
                            const std::string& student) {
  const Method method = method_for(project.kind(), options);
  const std::string& title = project.problem().title;
  std::string text =
      fmt::format("# Worksheet{}{}\n{}format: {}\nstudent:{}\n", title.empty() ? "" : ": ",
                  printable(title), student.empty() ? kForPractice : kForHandingIn,
                  kWorksheetFormat, student.empty() ? "" : " " + yaml_scalar(student));
  if (project.kind() == Kind::divisible) text += fmt::format("algorithm: {}\n", name_of(method));
  if (options.big_m) text += fmt::format("big_m: {}\n", *options.big_m);
  text += '\n';
  if (method == Method::critical_path) return text + critical_path_form(project);
  if (method == Method::fulkerson) return text + crashing_form(project);
  return text + divisible_form(project, method, method == Method::kobayashi && !options.big_m);
}

}  // namespace cpmtrace
