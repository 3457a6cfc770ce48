#include "exercise/key.hpp"

#include "base/format.hpp"
#include "model/critical_paths.hpp"
#include "narration/phrases.hpp"
#include "narration/walkthrough.hpp"

namespace cpmtrace {
namespace {

constexpr std::size_t kMostPathsListed = 5;

// What the answer holds beside the duration.
Text rest_of_answer(const Variant& variant) {
  const Project& project = variant.project;
  const Solution& solution = variant.recording.solution();
  const Phrases words(project);
  if (project.kind() == Kind::critical_path) {
    const auto paths = critical_paths(Schedule(project, solution.durations), kMostPathsListed);
    return say("@: @@", paths.count == 1 ? "critical path" : "critical paths",
               joined(each(paths.first, [&](const auto& path) { return words.chain(path); }), "; "),
               paths.count > kMostPathsListed ? "; and more" : "");
  }
  std::vector<Text> parts;
  for (ArcIndex arc = 0; arc < project.network().arc_count(); ++arc) {
    const Number change = solution.durations[arc] - project.normal_time(arc);
    if (change > 0) parts.push_back(say("@ at @", change, words.arc(arc)));
    if (change < 0) parts.push_back(say("@ by @", words.arc(arc), -change));
  }
  if (project.kind() == Kind::divisible) return say("parts: @", listed(parts));
  const Number cost = direct_cost(project, solution.durations);
  Text text = say("direct cost @", cost);
  if (goal_of(project.problem()) == Goal::least_total_cost) {
    text += say(", total cost @", cost + project_costs(project.problem(), solution.duration).sum());
  }
  if (!parts.empty()) text += say(", shortening @", listed(parts));
  return text;
}

std::vector<std::string> features_shown(const RunProfile& profile) {
  std::vector<std::string> names;
  for (const Feature feature : kFeatures) {
    const bool counts =
        feature == Feature::ties ? profile[feature].is_certain() : profile[feature].is_shown();
    if (counts) names.emplace_back(name_of(feature));
  }
  return names;
}

}  // namespace

Variant::Variant(Student owner, Problem problem, const Run& run)
    : student(std::move(owner)), project(std::move(problem)), profile(profile_of(project, run)) {
  solve(project, {run.method, run.big_m}, &recording);
}

Document worked_key(const Variant& variant, bool for_player, Illustrator& illustrator) {
  const Project& project = variant.project;
  Document key = walkthrough(project, variant.recording, {.for_player = for_player}, illustrator);
  key.subtitle = say("Key for @. @", variant.student.label(), key.subtitle);
  Section brief{"In brief"};
  brief.tell("**Duration @;** @.", Phrases(project).time(variant.recording.solution().duration),
             rest_of_answer(variant));
  if (project.kind() != Kind::critical_path) {
    brief.tell(variant.profile[Feature::ties].is_certain()
                   ? "This problem has ties, so other routes and other schedules are right too."
                   : "Other routes to this answer may be right too.");
  }
  key.sections.insert(key.sections.begin(), std::move(brief));
  return key;
}

std::string workload_in_words(const Variant& variant) {
  const Workload& workload = variant.profile.workload;
  const Text size =
      say("@, @", counted(variant.project.problem().activities.size(), "activity", "activities"),
          counted(workload.events, "event", "events"));
  if (variant.project.kind() == Kind::critical_path) {
    return say("@ and @", size, counted(workload.critical_paths, "critical path", "critical paths"))
        .plain();
  }
  return say("@ and @, with @ in all", size,
             counted(workload.iterations, "iteration", "iterations"),
             counted(workload.steps, "step", "steps"))
      .plain();
}

std::string answers_csv(const std::vector<Variant>& variants, const CsvStyle& style) {
  CsvWriter csv(style);
  for (const char* header : {"id", "name", "duration", "answer", "iterations", "steps", "shows"}) {
    csv.text(header);
  }
  csv.end_row();
  for (const Variant& variant : variants) {
    const Workload& workload = variant.profile.workload;
    csv.text(variant.student.id).text(variant.student.name);
    csv.text(variant.recording.solution().duration.str()).text(rest_of_answer(variant).plain());
    csv.number(std::to_string(workload.iterations)).number(std::to_string(workload.steps));
    csv.text(join(features_shown(variant.profile), " ")).end_row();
  }
  return csv.str();
}

}  // namespace cpmtrace
