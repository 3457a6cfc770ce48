#pragma once

#include "methods/flow/crash_rounds.hpp"
#include "methods/plain_story.hpp"

namespace cpmtrace {

// Tells crashing in the rounds of the textbooks' table, with no flows. A method gives
// its opening, and an outline whose step_word is "Round" and whose lines are those of Line.
class RoundsStory : public PlainStory {
 public:
  std::vector<ToldStep> steps(const Telling& telling) const override;
  std::optional<Table> overview(const Telling& telling) const override;
  std::vector<Section> retellings(const Telling& telling) const override;
  figure::CurveProgress progress(const Project& project, const Recording& recording) const override;
  std::optional<Figure> step_figure(const Telling& telling, std::size_t number) const override;

 protected:
  enum Line : std::size_t { kStartLine = 0, kRoundLine = 2 };

  // Usually one for each general step. The first is the start, and changes nothing. A huge network
  // is not asked for its rounds.
  virtual std::vector<CrashRound> rounds(const Project& project, const Recording& recording) const;
  // Why there is no further round, unless that is plain.
  virtual Text ending(const Telling& telling) const = 0;
};

}  // namespace cpmtrace
