// Narration of any run: these find its method's story in the registry.
#pragma once

#include <vector>

#include "narration/walkthrough.hpp"

namespace cpmtrace {

// Runs of one project, each with the story of its method. All arguments must outlive it.
class Narrator {
 public:
  Narrator(const Project& project, const std::vector<const Recording*>& recordings,
           const NarrationOptions& options, Illustrator& illustrator);
  Narrator(const Narrator&) = delete;
  Narrator& operator=(const Narrator&) = delete;

  // The walkthrough of one run, or the comparison of two.
  Document document() const;
  // These are absent if there is nothing to draw, or the illustrator does not draw it.
  std::optional<Figure> curve(std::optional<std::size_t> step = std::nullopt) const;
  std::optional<Figure> step_figure(std::size_t number) const;

 private:
  Phrases words_;
  NarrationOptions options_;
  std::vector<Telling> runs_;
};

Document walkthrough(const Project& project, const Recording& recording,
                     const NarrationOptions& options, Illustrator& illustrator);

// The answer and its proof alone. With `optimum`, it also says what that would save.
Document answer_report(const Project& project, const Run& run, const Solution& solution,
                       const std::optional<Solution>& optimum = std::nullopt);

// The answer in a sentence or two, likewise.
Section answer_in_brief(const Project& project, const Run& run, const Solution& solution,
                        const std::optional<Solution>& optimum);

// The problem's own title, or one for its kind.
Text title_of(const Project& project);

// The data and the question, with nothing of the solution.
Section problem_statement(const Project& project, const Run& run, Illustrator& illustrator);

}  // namespace cpmtrace
