#include <algorithm>

#include "narration/layouts.hpp"
#include "narration/step_sections.hpp"
#include "narration/walkthrough.hpp"

namespace cpmtrace {
namespace {

Table briefs_side_by_side(const Telling& first, const Telling& second) {
  const Table sides[] = {first.story.brief(first), second.story.brief(second)};
  Table table{{{"Step"}}};
  for (const Table& side : sides)
    table.columns.insert(table.columns.end(), side.columns.begin(), side.columns.end());
  for (std::size_t k = 0; k < std::max(sides[0].rows.size(), sides[1].rows.size()); ++k) {
    const std::size_t number = first.options.first_step + k;
    auto& row =
        table.rows.emplace_back(std::vector<Table::Cell>{{number == 0 ? Text() : Text(number)}});
    for (const Table& side : sides) {
      const auto cells =
          k < side.rows.size() ? side.rows[k] : std::vector<Table::Cell>(side.columns.size());
      row.insert(row.end(), cells.begin(), cells.end());
    }
  }
  return table;
}

// Without the start, and with no figure drawn in vain.
std::vector<StepStory> words_of_steps(const Telling& telling) {
  Illustrator no_figures;
  const RunOutline outline = telling.story.outline(telling.run());
  std::vector<StepStory> stories;
  for (ToldStep& step : telling.story.steps(
           {telling.story, telling.words, telling.recording, telling.options, no_figures})) {
    if (step.number == 0) continue;
    step.story.title = say("**@**", heading_of(step, outline));
    stories.push_back(std::move(step.story));
  }
  return stories;
}

Table stories_side_by_side(const Telling& first, const Telling& second, const Pairing& pairing) {
  Table table{{words_column(pairing.first), words_column(pairing.second)}};
  std::vector<StepStory> left = words_of_steps(first);
  std::vector<StepStory> right = words_of_steps(second);
  left.resize(std::max(left.size(), right.size()));
  right.resize(left.size());
  for (std::size_t k = 0; k < left.size(); ++k) {
    if (k > 0) table.rows.emplace_back(2);
    for (const auto part : {&StepStory::title, &StepStory::search, &StepStory::reason,
                            &StepStory::arithmetic, &StepStory::outcome}) {
      if (!(left[k].*part).empty() || !(right[k].*part).empty())
        table.rows.push_back({{left[k].*part}, {right[k].*part}});
    }
  }
  return table;
}

// What the second method's text says as the first's did is not said again.
std::vector<Section> both_methods(const Telling& first, const Telling& second) {
  Section one = first.story.method(first.words, first.run());
  Section other = second.story.method(second.words, second.run());
  const auto is_repeated = [&other](const Block& block) {
    const auto* paragraph = std::get_if<Paragraph>(&block);
    return paragraph && std::any_of(other.blocks.begin(), other.blocks.end(), [&](const Block& b) {
             return std::holds_alternative<Paragraph>(b) &&
                    std::get<Paragraph>(b).text == paragraph->text;
           });
  };
  if (!one.blocks.empty() && is_repeated(one.blocks.back())) one.blocks.pop_back();
  return {std::move(one), std::move(other)};
}

// What the two have in common, such as the programmes, stands once.
std::vector<Section> both_theories(const Telling& first, const Telling& second) {
  std::vector<Section> sections = first.story.theory(first.words);
  for (Section& other : second.story.theory(second.words)) {
    const auto is_same = [&](const Section& section) { return section.title == other.title; };
    if (std::none_of(sections.begin(), sections.end(), is_same))
      sections.push_back(std::move(other));
  }
  return sections;
}

void add_both_runs(Document& document, const Telling& first, const Telling& second,
                   const Pairing& pairing) {
  const NarrationOptions& options = first.options;
  if (options.layout == Layout::pages && options.detail == Detail::steps && !options.for_player) {
    document.sections.push_back(
        {"Step by step", 1, {stories_side_by_side(first, second, pairing)}});
    return;
  }
  for (const Telling* telling : {&first, &second}) {
    const RunOutline outline = telling->story.outline(telling->run());
    Section heading{say("@, step by step", outline.name)};
    if (options.layout == Layout::compact) {
      heading.blocks = steps_in_small(*telling);
      if (!heading.blocks.empty()) document.sections.push_back(std::move(heading));
      continue;
    }
    document.runs.push_back(outline);
    document.sections.push_back(std::move(heading));
    const auto begin = std::ssize(document.sections);
    add_step_sections(document, *telling);
    // On slides the runs keep pace, so neither pauses for the heading of a phase.
    if (options.layout == Layout::slides) {
      auto& sections = document.sections;
      sections.erase(std::remove_if(sections.begin() + begin, sections.end(),
                                    [](const Section& section) { return !section.step; }),
                     sections.end());
    }
  }
}

}  // namespace

Document comparison(const Telling& first, const Telling& second) {
  const auto& [story, words, recording, options, illustrator] = first;
  Pairing pairing = second.story.pairing(first, second);
  Document document{title_of(story, words), pairing.subtitle};
  auto& sections = document.sections;
  const bool in_full = options.detail != Detail::summary;
  if (options.is_whole()) {
    sections.push_back(story.statement(words, illustrator));
    if (in_full) document.add(both_methods(first, second));
  }

  Section meeting{pairing.heading};
  if (!pairing.opening.empty()) meeting.add(Paragraph{pairing.opening});
  meeting.add(briefs_side_by_side(first, second));
  meeting.add_if_drawn(story.curve({first, second}, std::nullopt));
  // Before slides that ask for each step, it would give them all away.
  if (!options.asks()) sections.push_back(meeting);
  if (in_full) add_both_runs(document, first, second, pairing);
  if (options.asks()) sections.push_back(std::move(meeting));

  if (options.is_whole()) {
    document.add(std::move(pairing.relation));
    const Telling& best =
        second.solution().proved_optimal && !first.solution().proved_optimal ? second : first;
    sections.push_back(best.story.answer(words, best.solution()));
    sections.push_back(best.story.proof(words, best.solution()));
    if (in_full && options.layout == Layout::pages) document.add(both_theories(first, second));
  }
  lay_out_figures(document, options);
  return document;
}

}  // namespace cpmtrace
