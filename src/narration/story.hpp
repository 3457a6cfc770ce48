// What a method has to say, apart from how a document arranges it. A story holds no state and runs
// no solver. methods/plain_story.hpp answers all of it for any method; derive from that.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "figure/curve_progress.hpp"
#include "figure/illustrator.hpp"
#include "narration/options.hpp"
#include "narration/phrases.hpp"
#include "trace/replay.hpp"

namespace cpmtrace {

class Story;

// One run that is being told.
struct Telling {
  const Story& story;
  const Phrases& words;
  const Recording& recording;
  const NarrationOptions& options;
  Illustrator& illustrator;

  const Project& project() const { return words.project(); }
  const Run& run() const { return recording.run; }
  const Solution& solution() const { return recording.solution(); }
};

// One step in words: what was found, why that calls for this action, and what came of it.
struct StepStory {
  Text title;  // Without the step's number.
  Text reason;
  Text arithmetic;  // This and the outcome may be empty.
  Text outcome;
  Text search;  // One line on how the step was found, which stands first. May be empty.
};

// All that is said and shown of a step, for any layout to arrange.
struct ToldStep {
  std::size_t number = 0;  // 0 is the start.
  std::size_t line = StepMark::kNoLine;
  std::optional<Section> phase;  // What a part of the method sets out to do, if it opens here.
  StepStory story;
  std::vector<Block> labels;  // What leads up to the words.
  std::vector<Figure> figures;
  std::vector<Block> tables;  // The state afterwards.
  Text ending;                // Why the run stops here, if the words have not said so.
  // Where the options ask: these must not give the step away.
  Text question = "What does the method do next, and why?";
  std::optional<Figure> before;

  void add_if_drawn(std::optional<Figure> figure) {
    if (figure) figures.push_back(std::move(*figure));
  }
};

// How two runs of one problem are set side by side.
struct Pairing {
  Text subtitle;
  Text heading;  // Of the table of both runs.
  Text opening;
  Text first;  // The headings of the two columns of steps.
  Text second;
  std::vector<Section> relation;  // Where the runs agree and differ.
};

class Story {
 public:
  virtual ~Story() = default;

  // The problem.
  virtual Text title(const Phrases& words) const = 0;  // For one that has none of its own.
  virtual Section statement(const Phrases& words, Illustrator& illustrator) const = 0;
  // The network with nothing that a student is to work out.
  virtual std::optional<Figure> given_network(const Project& /*project*/,
                                              Illustrator& illustrator) const {
    return illustrator.network();
  }
  virtual std::vector<Section> theory(const Phrases& words) const = 0;

  // The method.
  virtual RunOutline outline(const Run& run) const = 0;
  virtual Text short_name(const Run& run) const = 0;
  virtual Section method(const Phrases& words, const Run& run) const = 0;
  // Whether NarrationOptions::view means anything.
  virtual bool has_views() const = 0;
  // The story that tells this view.
  virtual const Story& viewed_as(View /*view*/) const { return *this; }

  // The steps within the options' range.
  virtual std::vector<ToldStep> steps(const Telling& telling) const = 0;
  // The same as one table. Nothing where it would only repeat the steps that are told.
  virtual std::optional<Table> overview(const Telling& telling) const = 0;
  // A narrow table, to stand beside another run's: a row for the start and for each step.
  virtual Table brief(const Telling& telling) const = 0;
  // The run once more, as other books tell it.
  virtual std::vector<Section> retellings(const Telling& telling) const = 0;
  virtual figure::CurveProgress progress(const Project& project,
                                         const Recording& recording) const = 0;
  // The figure of one step, or of the start. `number` must be within the run.
  virtual std::optional<Figure> step_figure(const Telling& telling, std::size_t number) const = 0;

  // The answer in a sentence or two.
  virtual Section answer(const Phrases& words, const Solution& solution) const = 0;
  // The answer, its schedule, its curve with the way of these runs, and its proof.
  virtual std::vector<Section> results(const Phrases& words, const Solution& solution,
                                       const std::vector<Telling>& runs,
                                       Illustrator& illustrator) const = 0;
  virtual Section proof(const Phrases& words, const Solution& solution) const = 0;
  // The curve with the way that each run takes, or one run's up to a step.
  virtual std::optional<Figure> curve(const std::vector<Telling>& runs,
                                      std::optional<std::size_t> step) const = 0;

  // This story is the second run's.
  virtual Pairing pairing(const Telling& first, const Telling& second) const = 0;
};

}  // namespace cpmtrace
