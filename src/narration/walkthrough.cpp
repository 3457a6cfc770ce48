#include "narration/walkthrough.hpp"

#include "base/utf8.hpp"
#include "model/presentation.hpp"
#include "narration/layouts.hpp"
#include "narration/planning.hpp"
#include "narration/step_sections.hpp"

namespace cpmtrace {
namespace {

// A handout has this in place of the steps.
Section at_a_glance(const Telling& telling, const RunOutline& outline) {
  const bool is_handout = telling.options.layout == Layout::compact;
  NarrationOptions options = telling.options;
  if (is_handout) options.detail = Detail::summary;
  Section section{say("The @s at a glance", lower_case(outline.step_word))};
  if (auto table = telling.story.overview(
          {telling.story, telling.words, telling.recording, options, telling.illustrator})) {
    section.add(std::move(*table));
  }
  if (is_handout && telling.options.detail != Detail::summary) {
    for (Block& block : steps_in_small(telling)) section.add(std::move(block));
  }
  return section;
}

}  // namespace

Text title_of(const Story& story, const Phrases& words) {
  const std::string& own = words.project().problem().title;
  return own.empty() ? story.title(words) : own;
}

// The method comes first, in plain words, and its theory last.
Document walkthrough(const Telling& telling) {
  const auto& [story, words, recording, options, illustrator] = telling;
  const RunOutline outline = story.outline(recording.run);
  const bool in_full = options.detail != Detail::summary;
  Document document{title_of(story, words), outline.name};

  if (options.is_whole()) {
    document.sections.push_back(story.statement(words, illustrator));
    if (words.project().problem().task == Task::draw_network)
      document.sections.push_back(network_section(words, illustrator));
    if (words.project().problem().task == Task::explain_dummies)
      tell_dummies(words, document.sections.emplace_back(Section{"The dummies"}));
    if (is_only_drawn(words.project()))
      return {document.title, "The arrow diagram", {}, document.sections};
    if (in_full) document.sections.push_back(story.method(words, recording.run));
  }
  if (in_full && options.layout != Layout::compact) {
    document.runs.push_back(outline);
    add_step_sections(document, telling);
  }
  if (Section glance = at_a_glance(telling, outline); !glance.blocks.empty())
    document.sections.push_back(std::move(glance));
  if (options.is_whole()) {
    document.add(story.retellings(telling));
    document.add(story.results(words, recording.solution(), {telling}, illustrator));
    if (in_full && options.layout == Layout::pages) document.add(story.theory(words));
  }
  lay_out_figures(document, options);
  return document;
}

}  // namespace cpmtrace
