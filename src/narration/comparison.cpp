#include <algorithm>

#include "methods/flow/step_words.hpp"
#include "methods/flow/theory.hpp"
#include "methods/kobayashi/correspondence.hpp"
#include "narration/answer.hpp"
#include "narration/step_sections.hpp"
#include "trace/vocabulary.hpp"

namespace cpmtrace {
namespace {

// One run, ready to be set beside the other.
class Side : public Replay {
 public:
  Side(const Phrases& words, const Recording& recording, const NarrationOptions& options)
      : words_(words), options_(options) {
    recording.play(words.project(), *this);
  }

  std::vector<std::vector<Table::Cell>> rows;  // Action, T, W and the flow value.
  std::vector<StepStory> stories;

 private:
  void on_start(const State& state) override {
    duration_ = state.duration();
    if (options_.includes(0)) add_row("start", state);
  }

  void on_step(const Step& step) override {
    const auto* move = std::get_if<TimesMoved>(&step.action);
    const auto* sent = std::get_if<FlowSent>(&step.action);
    if (move) duration_ = move->duration;
    if (!options_.includes(step.number)) return;
    add_row(move ? name_of(move->step) : sent ? name_of(sent->step) : "crashed", step.after);
    if (options_.detail == Detail::steps) stories.push_back(story_of(words_, run(), step));
  }

  void add_row(std::string_view action, const State& state) {
    rows.push_back({{action}, {duration_}, {state.objective}, {state.flow_value}});
  }

  const Phrases& words_;
  const NarrationOptions& options_;
  Time duration_;
};

Table overview(const Side& jewell, const Side& kobayashi, const NarrationOptions& options) {
  Table table{{{"Step"},
               words_column("Jewell"),
               {say("$T$")},
               {say("$W$")},
               {say("$Q$")},
               words_column("Kobayashi"),
               {say("$T$")},
               {say("$W$")},
               {say("$q$")}}};
  for (std::size_t k = 0; k < std::max(jewell.rows.size(), kobayashi.rows.size()); ++k) {
    const std::size_t number = options.first_step + k;
    auto& row =
        table.rows.emplace_back(std::vector<Table::Cell>{{number == 0 ? Text() : Text(number)}});
    for (const Side* side : {&jewell, &kobayashi}) {
      const auto cells = k < side->rows.size() ? side->rows[k] : std::vector<Table::Cell>(4);
      row.insert(row.end(), cells.begin(), cells.end());
    }
  }
  return table;
}

Table stories_side_by_side(const Side& jewell, const Side& kobayashi) {
  Table table{{words_column("Jewell, climbing"), words_column("Kobayashi, descending")}};
  const StepStory none;
  for (std::size_t k = 0; k < std::max(jewell.stories.size(), kobayashi.stories.size()); ++k) {
    const StepStory& left = k < jewell.stories.size() ? jewell.stories[k] : none;
    const StepStory& right = k < kobayashi.stories.size() ? kobayashi.stories[k] : none;
    if (k > 0) table.rows.emplace_back(2);
    table.rows.push_back({{say("**@**", left.title)}, {say("**@**", right.title)}});
    for (const auto part : {&StepStory::reason, &StepStory::arithmetic, &StepStory::outcome}) {
      if (!(left.*part).empty() || !(right.*part).empty())
        table.rows.push_back({{left.*part}, {right.*part}});
    }
  }
  return table;
}

}  // namespace

Document comparison(const Project& project, const Recording& jewell, const Recording& kobayashi,
                    const NarrationOptions& options, Illustrator& illustrator) {
  const Phrases words(project);
  Document document{title_of(project), "Jewell's and Kobayashi's methods side by side"};
  auto& sections = document.sections;
  const bool in_full = options.detail != Detail::summary;
  if (options.is_whole()) {
    sections.push_back(problem_statement(project, illustrator));
    if (in_full) {
      sections.insert(sections.end(), {primal_and_dual(words), method_section(jewell.run),
                                       method_section(kobayashi.run)});
      sections.back().add(labelling_conventions(project.kind()));
    }
  }
  const Side up(words, jewell, options);
  const Side down(words, kobayashi, options);
  Section& meeting = sections.emplace_back(Section{"Two ways along one curve"});
  meeting.tell(
      "@; Kobayashi starts with too much room and descends the curve. Both stop at the shortest "
      "duration that has room for $U = @$.",
      jewell.solution().flow ? "Jewell starts with too little room for the work and climbs"
                             : "Jewell finds that the work fits into the float, and need not climb",
      project.problem().work.value_or(0));
  meeting.add(overview(up, down, options));
  meeting.add_if_drawn(illustrator.curve({&jewell, &kobayashi}));

  if (options.detail == Detail::steps && !options.for_player) {
    sections.push_back({"Step by step", 1, {stories_side_by_side(up, down)}});
  } else if (in_full) {
    for (const Recording* recording : {&jewell, &kobayashi}) {
      document.runs.push_back(outline_of(recording->run.method));
      sections.push_back({say("@, step by step", document.runs.back().name)});
      add_step_sections(document, words, *recording, document.runs.size() - 1, options,
                        illustrator);
    }
  }
  if (!options.is_whole()) return document;
  sections.insert(sections.end(), {correspondence(words, jewell, kobayashi),
                                   answer_section(words, jewell.solution()),
                                   proof_section(words, jewell.solution())});
  return document;
}

}  // namespace cpmtrace
