#include "methods/flow/flow_story.hpp"

#include "methods/flow/label_words.hpp"
#include "methods/kinds/statement.hpp"

namespace cpmtrace {

std::vector<Section> FlowStory::theory(const Phrases& words) const {
  return {primal_and_dual(words)};
}

std::optional<Figure> FlowStory::start_figure(const Telling& telling, const State& state) const {
  return telling.illustrator.on_network(
      [&] { return figure::start_scene(telling.project(), tight_at(), state); });
}

std::optional<Figure> FlowStory::figure_of(const Telling& telling, const Step& step) const {
  if (!telling.illustrator.affords(telling.run(), step.number)) return std::nullopt;
  return telling.illustrator.on_network(
      [&] { return figure::step_scene(telling.project(), tight_at(), step); });
}

std::vector<ToldStep> FlowStory::steps(const Telling& telling) const {
  const Phrases& words = telling.words;
  const NarrationOptions& options = telling.options;
  const ArcColumns columns = arc_columns(telling.project(), telling.run());
  std::vector<ToldStep> told;
  std::optional<Phase> phase;
  std::size_t last = 0;

  StepVisitor visitor;
  visitor.at_start = [&](const State& state) {
    if (!options.includes(0)) return;
    ToldStep& start =
        told.emplace_back(ToldStep{.line = 0, .story = {.reason = starting_words(words, state)}});
    start.add_if_drawn(start_figure(telling, state));
    start.tables = state_tables(words, columns, state, state);
    if (!words.is_small())
      start.tables.emplace_back(Paragraph{"From here on, the tables list only what changes."});
  };
  visitor.at_step = [&](const Step& step) {
    last = step.number;
    if (!options.includes(step.number)) return;
    ToldStep& next = told.emplace_back(
        ToldStep{.number = step.number, .line = line_of(step), .story = words_for(words, step)});
    if (std::exchange(phase, step.phase) != step.phase) next.phase = phase_section(step.phase);
    if (options.detail == Detail::labels) next.labels.emplace_back(label_table(words, step));
    next.story.search = labelling_line(words, step);
    next.add_if_drawn(figure_of(telling, step));
    if (options.asks()) next.question = question_before(words, step);
    if (options.asks() && !next.figures.empty()) {
      next.before = telling.illustrator.on_network(
          [&] { return figure::scene_before(telling.project(), tight_at(), step); });
    }
    if (options.for_player) next.add_if_drawn(curve({telling}, step.number));
    if (!std::holds_alternative<PathCrashed>(step.action))
      next.tables = state_tables(words, columns, step.before, step.after);
  };
  visitor.at_end = [&](const State& state) {
    if (options.includes(last)) told.back().ending = ending(telling, state);
  };
  telling.recording.play(telling.project(), visitor);
  return told;
}

std::optional<Table> FlowStory::overview(const Telling& telling) const {
  if (telling.options.detail != Detail::summary && !telling.options.is_whole()) return std::nullopt;
  return iteration_table(telling, symbols());
}

Table FlowStory::brief(const Telling& telling) const {
  return brief_iteration_table(telling, symbols());
}

std::optional<Figure> FlowStory::step_figure(const Telling& telling, std::size_t number) const {
  std::optional<Figure> figure;
  StepVisitor visitor;
  visitor.at_start = [&](const State& state) {
    if (number == 0) figure = start_figure(telling, state);
  };
  visitor.at_step = [&](const Step& step) {
    if (step.number == number) figure = figure_of(telling, step);
  };
  telling.recording.play(telling.project(), visitor);
  return figure;
}

}  // namespace cpmtrace
