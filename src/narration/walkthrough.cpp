#include "narration/walkthrough.hpp"

#include "narration/step_sections.hpp"

namespace cpmtrace {

Text title_of(const Story& story, const Phrases& words) {
  const std::string& own = words.project().problem().title;
  return own.empty() ? story.title(words) : own;
}

Document walkthrough(const Telling& telling) {
  const auto& [story, words, recording, options, illustrator] = telling;
  const bool tells_steps = options.view != View::crashing;
  const RunOutline outline = story.outline(recording.run);
  Document document{title_of(story, words), tells_steps ? outline.name : "The crashing table"};

  if (options.is_whole()) document.sections.push_back(story.statement(words, illustrator));
  if (tells_steps && options.detail != Detail::summary) {
    if (options.is_whole()) {
      document.add(story.theory(words));
      document.sections.push_back(story.method(words, recording.run));
    }
    document.runs.push_back(outline);
    add_step_sections(document, telling);
  }
  if (auto table = tells_steps ? story.overview(telling) : std::nullopt)
    document.sections.push_back({"The steps at a glance", 1, {std::move(*table)}});
  if (tells_steps && !options.is_whole()) return document;

  document.add(story.retellings(telling));
  document.add(story.results(words, recording.solution(), {telling}, illustrator));
  return document;
}

}  // namespace cpmtrace
