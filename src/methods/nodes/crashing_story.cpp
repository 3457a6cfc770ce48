#include "methods/flow/rounds_story.hpp"
#include "methods/fulkerson/crashing_end.hpp"
#include "methods/nodes/nodes.hpp"

namespace cpmtrace {
namespace {

class NodeCrashingStory : public RoundsStory {
 public:
  RunOutline outline(const Run& /*run*/) const override {
    return {"Crashing, on nodes",
            {{{0, "Start from the normal times."},
              {0, "While the project is to be shortened, and can be:"},
              {1, "shorten every critical path in the cheapest way, as far as that goes."}}},
            "Round"};
  }
  Text short_name(const Run& /*run*/) const override { return "Fulkerson"; }

  Section method(const Phrases& words, const Run& run) const override {
    Section section{outline(run).name};
    section.tell(
        "**The idea.** Shorten the project a little at a time, always in the cheapest way, even if "
        "that undoes an earlier choice. A **path** is a chain of linked activities from start to "
        "finish. The longest paths are **critical**, and their length is the duration $T$. Start "
        "from the normal times, and go on in rounds:");
    section.add(Bullets{
        {say("**Choose** activities to shorten, at least one on every critical path and none of "
             "them fully crashed. Each costs its slope. An activity that was shortened before can "
             "be **lengthened again**, and pays its slope back, if every critical path through it "
             "still gets shorter. Take the choice with the least net price; of equal ones, any."),
         say("**Move** all of these by the same amount: the most that takes none below its crash "
             "time or above its normal time, leaves no other path longer than the project, and "
             "does not pass a deadline or due date. $T$ falls by that amount, and the cost rises "
             "by the amount times the net price."),
         say("**Stop** at the deadline, or once a critical path is fully crashed, since nothing "
             "shorter exists.@",
             stopping_rule(words.project().problem()))}});
    return section;
  }

 private:
  Text ending(const Telling& telling) const override {
    const std::vector<Number> last =
        rounds(telling.project(), telling.recording).back().end.durations;
    return crashing_end(telling.words, telling.solution(),
                        {.durations = {last.begin(), last.end()}});
  }
};

}  // namespace

const Story& node_crashing_story() {
  static const NodeCrashingStory story;
  return story;
}

}  // namespace cpmtrace
