// The story of a method that brings none: the problem and the answer as their kind has them, the
// method's own description, and each general step from its own name, sets and numbers.
#pragma once

#include "narration/story.hpp"

namespace cpmtrace {

class PlainStory : public Story {
 public:
  Text title(const Phrases& words) const override;
  Section statement(const Phrases& words, Illustrator& illustrator) const override;
  std::vector<Section> theory(const Phrases& /*words*/) const override { return {}; }

  RunOutline outline(const Run& run) const override;
  Text short_name(const Run& run) const override;
  Section method(const Phrases& words, const Run& run) const override;
  bool has_views() const override { return false; }

  std::vector<ToldStep> steps(const Telling& telling) const override;
  std::optional<Table> overview(const Telling& telling) const override;
  Table brief(const Telling& telling) const override;
  std::vector<Section> retellings(const Telling& /*telling*/) const override { return {}; }
  figure::CurveProgress progress(const Project& project, const Recording& recording) const override;
  std::optional<Figure> step_figure(const Telling& telling, std::size_t number) const override;

  Section answer(const Phrases& words, const Solution& solution) const override;
  std::vector<Section> results(const Phrases& words, const Solution& solution,
                               const std::vector<Telling>& runs,
                               Illustrator& illustrator) const override;
  Section proof(const Phrases& words, const Solution& solution) const override;
  std::optional<Figure> curve(const std::vector<Telling>& runs,
                              std::optional<std::size_t> step) const override;

  Pairing pairing(const Telling& first, const Telling& second) const override;
};

}  // namespace cpmtrace
