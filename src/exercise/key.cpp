#include "exercise/key.hpp"

#include "base/format.hpp"
#include "methods/invention/design.hpp"
#include "methods/narrate.hpp"
#include "methods/registry.hpp"
#include "model/presentation.hpp"
#include "narration/phrases.hpp"

namespace cpmtrace {
namespace {

Text rest_of_answer(const Variant& variant) {
  return design_of(variant.recording.run)
      .rest_of_answer(Phrases(variant.project), variant.recording.solution());
}

std::vector<std::string> features_shown(const Variant& variant) {
  std::vector<std::string> names;
  for (const Feature feature : design_of(variant.recording.run).features()) {
    const Nearness nearness = variant.profile[feature];
    if (feature == kTies ? nearness.is_certain() : nearness.is_shown()) names.emplace_back(feature);
  }
  return names;
}

}  // namespace

Variant::Variant(Student owner, Problem problem, const Run& run)
    : student(std::move(owner)),
      project(std::move(problem)),
      profile(design_of(run).profile(project, run, true)) {
  solve(project, options_for(run), &recording);
}

Document worked_key(const Variant& variant, const NarrationOptions& options,
                    Illustrator& illustrator) {
  const Project& project = variant.project;
  Document key = walkthrough(project, variant.recording, options, illustrator);
  key.subtitle = say("Key for @. @", variant.student.label(), key.subtitle);
  Section brief{"In brief"};
  brief.tell("**Duration @;** @.", Phrases(project).time(variant.recording.solution().duration),
             rest_of_answer(variant));
  const Text routes = design_of(variant.recording.run).other_routes(variant.profile);
  if (!routes.empty()) brief.add(Paragraph{routes});
  key.sections.insert(options.asks() ? key.sections.end() : key.sections.begin(), std::move(brief));
  return key;
}

std::string workload_in_words(const Variant& variant) {
  const Workload& workload = variant.profile.workload;
  const Text effort = design_of(variant.recording.run).effort_in_words(workload);
  if (in_nodes(variant.project)) {
    return say("@ and @",
               counted(variant.project.problem().activities.size(), "activity", "activities"),
               effort)
        .plain();
  }
  return say("@, @ and @",
             counted(variant.project.problem().activities.size(), "activity", "activities"),
             counted(workload.events, "event", "events"), effort)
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
    csv.text(join(features_shown(variant), " ")).end_row();
  }
  return csv.str();
}

}  // namespace cpmtrace
