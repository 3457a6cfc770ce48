#include "methods/narrate.hpp"

#include "methods/kinds/answer.hpp"
#include "methods/registry.hpp"
#include "model/presentation.hpp"
#include "narration/planning.hpp"

namespace cpmtrace {
namespace {

const Story& story_of(const Run& run) { return *descriptor_of(run.method).story; }

void add_shortfall(Section& answer, const Phrases& words, const Solution& solution,
                   const std::optional<Solution>& optimum) {
  if (!optimum) return;
  answer.tell("@ The algorithm @ finds it, with a proof.", shortfall(words, solution, *optimum),
              usual_method(words.project().kind()).name());
}

}  // namespace

Narrator::Narrator(const Project& project, const std::vector<const Recording*>& recordings,
                   const NarrationOptions& options, Illustrator& illustrator)
    : words_(project), options_(options) {
  // A handout has no player, and slides have room for one figure a step.
  options_.for_player = options.for_player && options.layout == Layout::pages;
  if (options.layout == Layout::slides) illustrator.suit_a_screen();
  for (const Recording* recording : recordings)
    runs_.push_back({story_of(recording->run).viewed_as(options.view), words_, *recording, options_,
                     illustrator});
}

Document Narrator::document() const {
  return runs_.size() == 1 ? walkthrough(runs_[0]) : comparison(runs_[0], runs_[1]);
}

std::optional<Figure> Narrator::curve(std::optional<std::size_t> step) const {
  return runs_[0].story.curve(runs_, step);
}

std::optional<Figure> Narrator::step_figure(std::size_t number) const {
  return runs_[0].story.step_figure(runs_[0], number);
}

Document walkthrough(const Project& project, const Recording& recording,
                     const NarrationOptions& options, Illustrator& illustrator) {
  return Narrator(project, {&recording}, options, illustrator).document();
}

Document answer_report(const Project& project, const Run& run, const Solution& solution,
                       const std::optional<Solution>& optimum) {
  const Phrases words(project);
  Illustrator no_figures;
  Document document{project.problem().title};
  if (is_only_drawn(project)) return {document.title, {}, {}, {network_section(words, no_figures)}};
  document.sections = story_of(run).results(words, solution, {}, no_figures);
  add_shortfall(document.sections.front(), words, solution, optimum);
  if (project.problem().diagram == Diagram::strict_arrows)
    document.sections.push_back(network_section(words, no_figures));
  return document;
}

Section answer_in_brief(const Project& project, const Run& run, const Solution& solution,
                        const std::optional<Solution>& optimum) {
  const Phrases words(project);
  Section answer = story_of(run).answer(words, solution);
  add_shortfall(answer, words, solution, optimum);
  return answer;
}

Text title_of(const Project& project) {
  return title_of(*usual_method(project.kind()).story, Phrases(project));
}

Section problem_statement(const Project& project, const Run& run, Illustrator& illustrator) {
  return story_of(run).statement(Phrases(project), illustrator);
}

}  // namespace cpmtrace
