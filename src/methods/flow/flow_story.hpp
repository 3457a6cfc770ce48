#pragma once

#include "methods/flow/iteration_table.hpp"
#include "methods/flow/step_tables.hpp"
#include "methods/plain_story.hpp"

namespace cpmtrace {

// Tells a run of labellings. A method fills in its words and its columns.
class FlowStory : public PlainStory {
 public:
  std::vector<Section> theory(const Phrases& words) const override;
  std::vector<ToldStep> steps(const Telling& telling) const override;
  std::optional<Table> overview(const Telling& telling) const override;
  Table brief(const Telling& telling) const override;
  std::optional<Figure> step_figure(const Telling& telling, std::size_t number) const override;

  virtual FlowSymbols symbols() const = 0;
  virtual figure::TightAt tight_at() const { return figure::TightAt::duration; }

 protected:
  virtual Text starting_words(const Phrases& words, const State& state) const = 0;
  virtual Section phase_section(Phase phase) const = 0;
  virtual StepStory words_for(const Phrases& words, const Step& step) const = 0;
  // The line of the pseudocode that a step carries out.
  virtual std::size_t line_of(const Step& step) const = 0;
  virtual ArcColumns arc_columns(const Project& project, const Run& run) const = 0;
  virtual Text ending(const Telling& /*telling*/, const State& /*last*/) const { return {}; }

 private:
  std::optional<Figure> start_figure(const Telling& telling, const State& state) const;
  std::optional<Figure> figure_of(const Telling& telling, const Step& step) const;
};

}  // namespace cpmtrace
