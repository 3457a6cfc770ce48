#include "narration/step_sections.hpp"

#include <algorithm>

#include "narration/layouts.hpp"

namespace cpmtrace {

Text heading_of(const ToldStep& step, const RunOutline& outline) {
  if (step.number == 0) return "The start";
  return say("@ @: @", outline.step_word, std::to_string(step.number), step.story.title);
}

void add_step_sections(Document& document, const Telling& telling) {
  const RunOutline& outline = document.runs.back();
  std::optional<Figure> last_shown;
  for (ToldStep& step : telling.story.steps(telling)) {
    // Where a story draws nothing for its question, what the audience last saw will do.
    if (telling.options.asks() && !step.figures.empty()) {
      if (!step.before) step.before = last_shown ? last_shown : telling.illustrator.network();
      last_shown = step.figures.front();
    }
    if (step.phase) document.sections.push_back(std::move(*step.phase));
    Section section{.title = heading_of(step, outline),
                    .level = 2,
                    .blocks = std::move(step.labels),
                    .step = StepMark{document.runs.size() - 1, step.number, step.line}};
    StepStory& story = step.story;
    if (!story.search.empty()) section.add(Paragraph{std::move(story.search)});
    if (!story.reason.empty()) section.add(Paragraph{std::move(story.reason)});
    if (!story.arithmetic.empty()) section.add(Formula{{std::move(story.arithmetic)}});
    if (!story.outcome.empty()) section.add(Paragraph{std::move(story.outcome)});
    for (Figure& figure : step.figures) section.add(std::move(figure));
    for (Block& table : step.tables) section.add(std::move(table));
    if (!step.ending.empty()) section.add(Paragraph{std::move(step.ending)});
    if (telling.options.asks() && step.number > 0) {
      section.prompt = {say("@ @", outline.step_word, std::to_string(step.number)),
                        std::move(step.question), std::move(step.before)};
    }
    document.sections.push_back(std::move(section));
  }
}

std::vector<Block> steps_in_small(const Telling& telling) {
  // A long run that has no figures is not told in vain.
  const std::size_t first = std::max<std::size_t>(telling.options.first_step, 1);
  if (!telling.illustrator.affords(telling.run(), first) && !telling.words.is_small()) return {};
  const RunOutline outline = telling.story.outline(telling.run());
  std::vector<Block> blocks;
  std::vector<Figure> figures;
  for (ToldStep& step : telling.story.steps(telling)) {
    if (!step.ending.empty()) blocks.emplace_back(Paragraph{std::move(step.ending)});
    if (!step.figures.empty())
      figures.push_back({step.figures.front().drawing, heading_of(step, outline)});
  }
  for (Block& block : strip_of(std::move(figures))) blocks.push_back(std::move(block));
  return blocks;
}

}  // namespace cpmtrace
