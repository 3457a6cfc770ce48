// The search for the shortest schedule, in words.
#include "methods/resources/search_tree.hpp"
#include "methods/scheduling/scheduling.hpp"

namespace cpmtrace {
namespace {

StepStory ending_story(const ScheduleStep& at) {
  const Number best = at.number("best");
  const Text effort = search_effort(at.number("nodes"));
  if (at.step.name == "stopped") {
    return {"stop without a proof",
            effort,
            {},
            say("The shortest duration lies between @ and @. @", at.number("bound"), best,
                search_advice())};
  }
  return {"the search is complete",
          effort,
          {},
          best == at.number("bound") ? say("The schedule of **@** meets the lower bound.", best)
                                     : say("No node is left, so nothing beats **@**.", best)};
}

class ShortestStory : public LimitedStory {
  Text advice() const override { return search_advice(); }

  ToldStep tell(const ScheduleStep& at) const override {
    const std::string& name = at.step.name;
    const Text to_beat = say("It takes **@**, which is the length to beat.", at.number("best"));
    if (name == "first schedule") {
      return {.story = {"a first schedule",
                        "The serial scheme, by least late finish, keeps to the limits.",
                        {},
                        to_beat}};
    }
    if (name == "shuffle") {
      return {
          .story = {
              "a better first schedule",
              "Other orders, each packed to the right and back to the left, give a shorter one.",
              {},
              to_beat}};
    }
    if (name == "lower bound") {
      return {.story = {"a lower bound",
                        bound_reason(at, true),
                        {},
                        say("No schedule is shorter than **@**.", at.number("bound"))}};
    }
    return {.story = at.has_number("node") ? node_story(at) : ending_story(at)};
  }

  bool illustrate(const ScheduleStep& at, figure::ResourceScene& scene) const override {
    illustrate_node(at, scene);
    if (at.step.name != "lower bound") return true;
    scene.marked = at.set("exclusive");
    scene.mark_meaning = "no two can run together";
    return true;
  }
};

}  // namespace

const Story& shortest_story() {
  static const ShortestStory story;
  return story;
}

}  // namespace cpmtrace
