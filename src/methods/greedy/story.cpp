#include "methods/flow/opening.hpp"
#include "methods/flow/rounds_story.hpp"
#include "methods/greedy/greedy.hpp"
#include "model/costs.hpp"

namespace cpmtrace {
namespace {

class GreedyStory : public RoundsStory {
 public:
  RunOutline outline(const Run& run) const override {
    RunOutline outline = RoundsStory::outline(run);
    outline.step_word = "Round";
    return outline;
  }
  Text short_name(const Run& /*run*/) const override { return "Greedy"; }

  Section method(const Phrases& /*words*/, const Run& run) const override {
    Section section{run.description.title};
    section.tell(
        "**The idea.** @ A **path** is a chain of activities from start to finish. The longest "
        "paths are **critical**, and their length is the duration $T$. An activity at its crash "
        "time is **fully crashed**. Start from the normal times, list the paths with their "
        "lengths, and go on in rounds:",
        run.description.idea);
    section.add(Bullets{
        {say("**Choose** a set of activities, none of them fully crashed, such that every critical "
             "path has at least one. Its **price**, or slope, is the sum of their slopes. Try the "
             "sets, and take any of the cheapest; where they tie, later prices may depend on the "
             "choice, and each is right."),
         say("**Shorten** all of these by the same amount: the most that takes none below its "
             "crash time, leaves no other path longer than the project, and does not pass a "
             "deadline or due date. $T$ falls by that amount, and the cost rises by the amount "
             "times the "
             "price. A path that has two of them falls twice as far, and is no longer critical. "
             "Nothing is ever lengthened again."),
         say("**Stop** if every activity on some critical path is fully crashed, since nothing "
             "shorter exists. @",
             when_crashing_ends())}});
    section.tell(
        "**The answer** is the last round's. Its direct cost is the sum of the normal costs, plus "
        "the slope for each unit by which an activity is shortened. The rule always reaches the "
        "shortest duration, but it **can pay too much**: it cannot give back time that a later "
        "round makes needless.");
    return section;
  }

 private:
  Text ending(const Telling& telling) const override {
    const Problem& problem = telling.project().problem();
    if (goal_of(problem) == Goal::least_total_cost)
      return why_no_further(problem, telling.solution());
    if (problem.deadline >= telling.solution().duration) return {};
    return "A path is now fully crashed, so the project can be made no shorter.";
  }
};

}  // namespace

const Story& greedy_story() {
  static const GreedyStory story;
  return story;
}

}  // namespace cpmtrace
