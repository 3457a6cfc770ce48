#include "narration/step_sections.hpp"

namespace cpmtrace {

Text heading_of(const ToldStep& step) {
  if (step.number == 0) return "The start";
  return say("Step @: @", std::to_string(step.number), step.story.title);
}

void add_step_sections(Document& document, const Telling& telling) {
  for (ToldStep& step : telling.story.steps(telling)) {
    if (step.phase) document.sections.push_back(std::move(*step.phase));
    Section section{.title = heading_of(step),
                    .level = 2,
                    .blocks = std::move(step.labels),
                    .step = StepMark{document.runs.size() - 1, step.number, step.line}};
    StepStory& story = step.story;
    if (!story.reason.empty()) section.add(Paragraph{std::move(story.reason)});
    if (!story.arithmetic.empty()) section.add(Formula{{std::move(story.arithmetic)}});
    if (!story.outcome.empty()) section.add(Paragraph{std::move(story.outcome)});
    for (Figure& figure : step.figures) section.add(std::move(figure));
    for (Block& table : step.tables) section.add(std::move(table));
    if (!step.ending.empty()) section.add(Paragraph{std::move(step.ending)});
    document.sections.push_back(std::move(section));
  }
}

}  // namespace cpmtrace
