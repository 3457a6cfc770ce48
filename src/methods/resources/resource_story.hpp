// What the stories of all resource methods share: the problem, a figure for each step, and the
// schedule at the end.
#pragma once

#include "figure/resource_drawing.hpp"
#include "methods/plain_story.hpp"
#include "methods/resources/jobs.hpp"

namespace cpmtrace {

// A step, with the schedule on either side of it. The run has been confirmed to be our own.
struct ScheduleStep {
  const Phrases& words;
  const Run& run;
  const GeneralStep& step;
  const Starts& before;
  const Starts& after;

  const Project& project() const { return words.project(); }
  const Problem& problem() const { return words.project().problem(); }
  bool has_number(std::string_view name) const;
  // These are 0 or empty where the step has no such thing.
  Number number(std::string_view name) const;
  std::size_t count(std::string_view name) const {
    return static_cast<std::size_t>(number(name).to_int64().value_or(0));
  }
  std::vector<ArcIndex> set(std::string_view name) const;
  std::vector<Change> values(std::string_view name) const;
  // The schedule that the step looks at: its trial, or else the one that it leaves.
  Starts shown() const;
  // The problem's, with the one that the step tries.
  Limits limits() const;
  // A time as the start of something, which in numbered days is one more.
  Number start(const Number& time) const;
  // Whether it is cheap to add up a whole schedule for one step.
  bool is_small() const { return after.size() <= 200; }
};

class ResourceStory : public PlainStory {
 public:
  Text title(const Phrases& words) const override;
  Section statement(const Phrases& words, Illustrator& illustrator) const override;
  std::vector<ToldStep> steps(const Telling& telling) const override;
  std::optional<Table> overview(const Telling& telling) const override;
  Table brief(const Telling& telling) const override;
  std::optional<Figure> step_figure(const Telling& telling, std::size_t number) const override;
  std::vector<Section> retellings(const Telling& telling) const override;
  std::vector<Section> results(const Phrases& words, const Solution& solution,
                               const std::vector<Telling>& runs,
                               Illustrator& illustrator) const override;
  Pairing pairing(const Telling& first, const Telling& second) const override;

 protected:
  virtual Text question(const Phrases& words) const = 0;
  // Its words and its tables.
  virtual ToldStep tell(const ScheduleStep& at) const = 0;
  // Adds to the scene of the schedule shown. False if the step has no figure.
  virtual bool illustrate(const ScheduleStep& at, figure::ResourceScene& scene) const = 0;

 private:
  std::optional<Figure> figure_of(const Telling& telling, const ScheduleStep& at,
                                  std::size_t number, figure::ResourceScene frame) const;
};

// "9 of workers", with "and 2 of cranes" for each further limit.
Text limits_in_words(const Problem& problem);
// "The peak of workers is 9."
Text peaks_in_words(const Problem& problem, const Starts& starts);
// Each resource's overloads, as sentences. Empty if there are none.
Text overloads_in_words(const Phrases& words, const Starts& starts);
// "The total work of workers is ..., so ...".
Text work_bound_in_words(const Phrases& words, std::size_t resource);
Text peak_bound_in_words(const Phrases& words, std::size_t resource, const Number& horizon);

// For each stretch of time: who runs, and how much of each resource that takes.
void add_use_table(Section& section, const Phrases& words, const Starts& starts);

// The use at early and at late starts, with the peaks, the overloads and the bounds.
Section profile_section(const Phrases& words, Illustrator& illustrator);

}  // namespace cpmtrace
