#include "narration/walkthrough.hpp"

#include "methods/flow/iteration_table.hpp"
#include "methods/flow/theory.hpp"
#include "methods/fulkerson/crashing_table.hpp"
#include "narration/answer.hpp"
#include "narration/step_sections.hpp"

namespace cpmtrace {
namespace {

void add_results(Document& document, const Phrases& words, const Solution& solution,
                 const std::vector<const Recording*>& recordings, Illustrator& illustrator) {
  auto& sections = document.sections;
  sections.push_back(answer_section(words, solution));
  sections.back().add_if_drawn(illustrator.optimum(solution));
  sections.push_back(schedule_section(words, solution));
  sections.back().add_if_drawn(illustrator.gantt(solution));
  if (!solution.curve.empty()) {
    sections.push_back(curve_section(words, solution));
    sections.back().add_if_drawn(illustrator.curve(recordings));
  }
  sections.push_back(proof_section(words, solution));
}

}  // namespace

Text title_of(const Project& project) {
  if (!project.problem().title.empty()) return project.problem().title;
  if (project.kind() == Kind::divisible) return "A project with a divisible activity";
  return project.kind() == Kind::time_cost ? "Crashing a project"
                                           : "The critical path of a project";
}

Document walkthrough(const Project& project, const Recording& recording,
                     const NarrationOptions& options, Illustrator& illustrator) {
  const Phrases words(project);
  const Method method = recording.run.method;
  const bool labelling = method != Method::fulkerson || options.view != View::crashing;
  const bool in_full = options.detail != Detail::summary;
  Document document{title_of(project), labelling ? outline_of(method).name : "The crashing table"};
  auto& sections = document.sections;
  if (options.is_whole()) sections.push_back(problem_statement(project, illustrator));
  if (labelling && in_full) {
    if (options.is_whole()) {
      sections.push_back(primal_and_dual(words));
      sections.push_back(method_section(recording.run));
      if (method != Method::critical_path)
        sections.back().add(labelling_conventions(project.kind()));
    }
    document.runs.push_back(outline_of(method));
    add_step_sections(document, words, recording, 0, options, illustrator);
  }
  // The passes are short enough not to need telling twice.
  if (labelling && (!in_full || (options.is_whole() && method != Method::critical_path))) {
    sections.push_back({"The steps at a glance", 1, {iteration_table(words, recording, options)}});
  }
  if (labelling && !options.is_whole()) return document;

  if (method == Method::critical_path && in_full && !project.in_arrow_form()) {
    sections.push_back(passes_by_activity(words));
  }
  if (method == Method::fulkerson && options.view != View::labelling && !words.is_huge()) {
    sections.push_back(crashing_table(words, recording));
  }
  add_results(document, words, recording.solution(), {&recording}, illustrator);
  return document;
}

Document answer_report(const Project& project, const Solution& solution) {
  Document document{project.problem().title};
  Illustrator no_figures;
  add_results(document, Phrases(project), solution, {}, no_figures);
  return document;
}

}  // namespace cpmtrace
