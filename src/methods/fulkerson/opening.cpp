#include "methods/fulkerson/opening.hpp"

#include "methods/flow/opening.hpp"

namespace cpmtrace {
namespace {

Text cost_of_the_answer() {
  return say(
      "The direct cost is the sum of the normal costs, plus $c$ for each unit by which an activity "
      "ends up shorter than $D$.");
}

}  // namespace

Section fulkerson_opening() {
  Section section{"Fulkerson's time-cost sweep"};
  section.tell(
      "**The idea.** Shorten the project a little at a time, always in the cheapest way, even if "
      "that undoes an earlier choice. To find that way, treat each slope $c$ as the capacity of a "
      "pipe, and send flow from start to finish until no more will pass. The bottleneck is the "
      "cheapest place to shorten. An activity that cannot be shortened has $d = D$ and $c = 0$. @",
      when_crashing_ends());
  add_sweep_rules(
      section,
      {.going_on = "While the project is to be shortened",
       .last_limit = "the distance to a deadline or due date below the present duration",
       .change = say("the cost rises by $q delta$, so $q$ is the price of a unit of time"),
       .answer = say("The project takes $T$, and each activity the lesser of its span and $D$. @",
                     cost_of_the_answer())});
  section.add(labelling_conventions("cost"));
  return section;
}

Section crashing_opening() {
  Section section{"The method"};
  section.tell(
      "**The idea.** Shorten the project a little at a time, always in the cheapest way, even if "
      "that undoes an earlier choice. A **path** is a chain of activities from start to finish. "
      "The longest paths are **critical**, and their length is the duration $T$. An activity at "
      "its crash time is **fully crashed**. Start from the normal times, list the paths with their "
      "lengths, and go on in rounds:");
  section.add(Bullets{
      {say("**Choose.** A **cut** parts the events, in any way, into the start's side and the "
           "finish's side. Look only at activities on critical paths. Each that runs from the "
           "start's side to the finish's is shortened and costs its slope, so none of them may be "
           "fully crashed. Each that runs the other way is **lengthened again** and pays its slope "
           "back, if it was shortened before; if not, it is left alone. The cut's **price**, or "
           "slope, is "
           "what "
           "it costs less what it pays back. Try the cuts, and take any of the cheapest."),
       say("**Move** all of these by the same amount: the most that takes none below its crash "
           "time or above its normal time, leaves no other path longer than the project, and does "
           "not pass a deadline or due date. $T$ falls by that amount, and the cost rises by the "
           "amount times the price."),
       say("**Stop** if every activity on some critical path is fully crashed, since nothing "
           "shorter "
           "exists. @",
           when_crashing_ends())}});
  section.tell("**The answer** is the last round's. @", cost_of_the_answer());
  return section;
}

}  // namespace cpmtrace
