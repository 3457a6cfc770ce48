#include "methods/plain_story.hpp"

#include <algorithm>

#include "base/utf8.hpp"
#include "methods/kinds/answer.hpp"
#include "methods/kinds/contrast.hpp"
#include "methods/kinds/curve_drawing.hpp"
#include "methods/kinds/statement.hpp"
#include "methods/planning/own_task.hpp"
#include "methods/resources/resource_story.hpp"
#include "model/choices.hpp"
#include "narration/general_steps.hpp"
#include "narration/planning.hpp"
#include "narration/schedule_section.hpp"

namespace cpmtrace {
namespace {

// " (rule shortest)", so that two runs of one method can be told apart.
Text parameters_of(const Run& run) {
  std::vector<Text> pairs;
  for (const auto& [name, value] : run.parameters) pairs.push_back(say("@ @", name, value));
  return pairs.empty() ? Text() : say(" (@)", joined(pairs, ", "));
}

std::string step_word_of(const Telling& run) {
  return lower_case(run.story.outline(run.run()).step_word);
}

}  // namespace

Text PlainStory::title(const Phrases& words) const { return title_of_kind(words.project().kind()); }

Section PlainStory::statement(const Phrases& words, Illustrator& illustrator) const {
  return statement_section(words, illustrator);
}

RunOutline PlainStory::outline(const Run& run) const {
  const MethodDescription& about = run.description;
  RunOutline outline{say("@@", about.title.empty() ? about.name : about.title, parameters_of(run))};
  for (const std::string& line : about.pseudocode) {
    constexpr std::size_t kDeepest = 3;
    const std::size_t margin = std::min(line.find_first_not_of(' '), line.size());
    outline.pseudocode.lines.push_back(
        {static_cast<int>(std::min(margin / 2, kDeepest)), line.substr(margin)});
  }
  return outline;
}

Text PlainStory::short_name(const Run& run) const {
  return say("@@", run.description.name, parameters_of(run));
}

Section PlainStory::method(const Phrases& /*words*/, const Run& run) const {
  RunOutline told = outline(run);
  Section section{told.name};
  if (!run.description.idea.empty()) section.add(Paragraph{run.description.idea});
  if (!told.pseudocode.lines.empty()) section.add(std::move(told.pseudocode));
  if (section.blocks.empty()) section.tell("The method gives no account of itself but its steps.");
  return section;
}

std::vector<ToldStep> PlainStory::steps(const Telling& telling) const {
  std::vector<ToldStep> told;
  for_each_general_step(
      telling, [&](const SteppedState& state) { told.push_back(told_plainly(telling, state)); });
  if (!told.empty()) told.front().phase = Section{"The steps"};
  if (!told.empty() && telling.options.is_whole() &&
      !ends_at_its_answer(telling.project(), telling.recording))
    told.back().ending =
        say("**The steps do not end at the answer:** its durations are not those that they reach. "
            "Only the answer was checked.");
  return told;
}

std::optional<Table> PlainStory::overview(const Telling& telling) const {
  const bool is_wanted = telling.options.detail == Detail::summary || telling.options.is_whole();
  if (!is_wanted || telling.recording.steps.empty()) return std::nullopt;
  return general_overview(telling);
}

Table PlainStory::brief(const Telling& telling) const {
  const auto stops = progress(telling.project(), telling.recording).stops;
  Table table{{words_column(short_name(telling.run()))}};
  if (stops.size() > 1) table.columns.insert(table.columns.end(), {{say("$T$")}, {"Cost"}});
  const auto& taken = telling.recording.steps;
  for (std::size_t number = 0, at = 0; number <= taken.size(); ++number) {
    if (at + 1 < stops.size() && stops[at + 1].step == number) ++at;
    if (!telling.options.includes(number)) continue;
    auto& row = table.rows.emplace_back();
    row.push_back({number == 0 ? "start" : taken[number - 1].name});
    if (stops.size() > 1) row.insert(row.end(), {{stops[at].duration}, {stops[at].value}});
  }
  return table;
}

figure::CurveProgress PlainStory::progress(const Project& project,
                                           const Recording& recording) const {
  return {project, recording, say("the steps of @", short_name(recording.run)).plain()};
}

std::optional<Figure> PlainStory::step_figure(const Telling& telling, std::size_t number) const {
  if (number == 0) return telling.illustrator.network();
  std::optional<Figure> figure;
  for_each_general_step(telling, [&](const SteppedState& state) {
    if (state.number == number) figure = general_figure(telling, state);
  });
  return figure;
}

Section PlainStory::answer(const Phrases& words, const Solution& solution) const {
  return answer_section(words, solution);
}

std::vector<Section> PlainStory::results(const Phrases& words, const Solution& solution,
                                         const std::vector<Telling>& runs,
                                         Illustrator& illustrator) const {
  std::vector<Section> sections{answer(words, solution)};
  // A handout has room for the curve or the schedule.
  const bool is_handout = !runs.empty() && runs.front().options.layout == Layout::compact;
  if (!is_handout || solution.curve.empty()) {
    sections.back().add_if_drawn(illustrator.optimum(solution));
    sections.push_back(schedule_section(words, solution));
    // With resources, the profile has this chart above its histogram.
    if (!has_resources(words.project())) sections.back().add_if_drawn(illustrator.gantt(solution));
    if (words.project().problem().all_floats || words.project().problem().task == Task::late_gantt)
      sections.back().add_if_drawn(illustrator.late_gantt(solution));
  }
  if (has_resources(words.project())) sections.push_back(profile_section(words, illustrator));
  for (Section& section : planning_sections(words, solution))
    sections.push_back(std::move(section));
  if (const OwnTask* task = own_task(words.project())) {
    if (auto own = task->answer(words)) sections.insert(sections.begin(), std::move(*own));
  }
  if (!solution.curve.empty()) {
    sections.push_back(curve_section(words, solution));
    sections.back().add_if_drawn(curve(runs, std::nullopt));
  }
  sections.push_back(proof(words, solution));
  return sections;
}

Section PlainStory::proof(const Phrases& words, const Solution& solution) const {
  return proof_section(words, solution);
}

std::optional<Figure> PlainStory::curve(const std::vector<Telling>& runs,
                                        std::optional<std::size_t> step) const {
  const auto owner = std::find_if(runs.begin(), runs.end(),
                                  [](const Telling& run) { return !run.solution().curve.empty(); });
  if (owner == runs.end() || (step && !owner->illustrator.affords(owner->run(), *step)))
    return std::nullopt;
  const Project& project = owner->project();
  const auto draw = [&] {
    std::vector<figure::CurveProgress> ways;
    ways.reserve(runs.size());
    for (const Telling& run : runs) {
      auto& way = ways.emplace_back(run.story.progress(project, run.recording));
      way.step_word = step_word_of(run);
      way.first_shown = run.options.first_step;
      way.last_shown = run.options.last_step;
    }
    if (ways.size() == 1 && project.kind() == Kind::time_cost) ways[0].name = "the steps taken";
    return figure::draw_curve(project, owner->solution(), std::move(ways), step);
  };
  const bool share_it =
      runs.size() > 1 && !runs[0].solution().curve.empty() && !runs[1].solution().curve.empty();
  return owner->illustrator.chart(
      draw, step ? say("The place on the curve after @ @.", step_word_of(*owner), *step)
            : project.kind() == Kind::time_cost ? "Cost against duration."
            : share_it ? "The two methods approach the optimum along the same curve."
                       : "Work against duration.");
}

Pairing PlainStory::pairing(const Telling& first, const Telling& second) const {
  const Text one = first.story.outline(first.run()).name;
  const Text other = second.story.outline(second.run()).name;
  return {.subtitle = say("Side by side: @; @", one, other),
          .heading = "The two runs",
          .first = one,
          .second = other,
          .relation = {contrast(first, second)}};
}

}  // namespace cpmtrace
