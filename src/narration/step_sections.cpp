#include "narration/step_sections.hpp"

#include "methods/flow/step_tables.hpp"
#include "methods/flow/step_words.hpp"
#include "methods/flow/theory.hpp"
#include "methods/fulkerson/crashing_end.hpp"

namespace cpmtrace {
namespace {

Text starting_words(const Problem& problem, Method method, const State& state) {
  if (method == Method::jewell) {
    return say(
        "With every part 0, the earliest times give $T_0 = @$. The locations' spans then have "
        "room for $W = @$. No arc has flow, so $Q = 0$.",
        state.duration(), state.objective);
  }
  if (method == Method::kobayashi) {
    return say(
        "Every location starts at its normal time $M$. The earliest times give $T = @$ and "
        "$W = @$. No arc has flow, so $q = 0$, and $y = 1$ on every location.",
        state.duration(), state.objective);
  }
  return say(
      "At normal times the project takes $T = @$ and costs @. No arc has flow, so $q = 0$ and $y = "
      "c$.@",
      state.duration(), state.objective, stopping_rule(problem));
}

class StepSections : public Replay {
 public:
  StepSections(Document& document, const Phrases& words, const Recording& recording,
               std::size_t run_index, const NarrationOptions& options, Illustrator& illustrator)
      : sections_(document.sections),
        words_(words),
        recording_(recording),
        run_index_(run_index),
        options_(options),
        illustrator_(illustrator) {}

 private:
  void on_start(const State& state) override {
    if (run().method == Method::critical_path || !options_.includes(0)) return;
    Section section{.title = "The start", .level = 2, .step = StepMark{run_index_, 0, 0}};
    section.add(Paragraph{starting_words(project().problem(), run().method, state)});
    section.add_if_drawn(illustrator_.start(run(), state));
    add_state_tables(section, words_, run(), state, state);
    if (!words_.is_small()) section.tell("From here on, the tables list only what changes.");
    sections_.push_back(std::move(section));
  }

  void on_step(const Step& step) override {
    last_step_ = step.number;
    if (!options_.includes(step.number)) return;
    if (step.phase != phase_) sections_.push_back(phase_section(step.phase));
    phase_ = step.phase;

    StepStory story = story_of(words_, run(), step);
    Section section{
        .title = std::move(story.title),
        .level = 2,
        .step = StepMark{run_index_, step.number, pseudocode_line(step.action, step.phase)}};
    const auto* timed = std::get_if<EventTimed>(&step.action);
    if (options_.detail == Detail::labels && !timed) section.add(label_table(words_, step));
    section.add(Paragraph{std::move(story.reason)});
    if (!story.arithmetic.empty()) section.add(Formula{{std::move(story.arithmetic)}});
    if (!story.outcome.empty()) section.add(Paragraph{std::move(story.outcome)});
    // On paper, a picture for each event of a pass would bury the arithmetic.
    if (!timed || options_.for_player || ends_a_pass(step, *timed)) {
      section.add_if_drawn(illustrator_.step(run(), step));
    }
    if (!timed && options_.for_player)
      section.add_if_drawn(illustrator_.progress(recording_, step));
    if (!std::holds_alternative<PathCrashed>(step.action)) {
      add_state_tables(section, words_, run(), step.before, step.after);
    }
    sections_.push_back(std::move(section));
  }

  void on_finish(const Solution& solution, const State& state) override {
    if (run().method != Method::fulkerson || !options_.includes(last_step_)) return;
    if (Text end = crashing_end(words_, solution, state); !end.empty())
      sections_.back().add(Paragraph{std::move(end)});
  }

  bool ends_a_pass(const Step& step, const EventTimed& timed) const {
    const Network& network = words_.network();
    return timed.node == (step.phase == Phase::forward_pass ? network.last() : network.first());
  }

  std::vector<Section>& sections_;
  const Phrases& words_;
  const Recording& recording_;
  std::size_t run_index_;
  const NarrationOptions& options_;
  Illustrator& illustrator_;
  std::optional<Phase> phase_;
  std::size_t last_step_ = 0;
};

}  // namespace

void add_step_sections(Document& document, const Phrases& words, const Recording& recording,
                       std::size_t run_index, const NarrationOptions& options,
                       Illustrator& illustrator) {
  StepSections narrator(document, words, recording, run_index, options, illustrator);
  recording.play(words.project(), narrator);
}

}  // namespace cpmtrace
