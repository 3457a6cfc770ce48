#include "methods/kobayashi/opening.hpp"

#include "methods/flow/opening.hpp"

namespace cpmtrace {

Section kobayashi_opening(const std::optional<Number>& big_m) {
  Section section{"Kobayashi's method"};
  section.tell(
      "**The idea.** Start with far too much work at every location. Then shorten the project, "
      "always in the way that gives up least work, until only $U$ is left. That is ordinary "
      "crashing, and a flow through the network finds the best way.");
  section.tell(
      "Give each location the normal time $D = M$, the least time $d = 0$ and the price $c = 1$. "
      "Any other arc has $d = D$ = its fixed time, and $c = 0$. A location's **part** is the time "
      "that it lasts, so never more than $M$, and $W$ is the sum of the parts. @",
      big_m ? say("Here $M = @$, which is large enough if the run ends at a duration below it.",
                  *big_m)
            : say("$M$ is greater than any number, so compare multiples of $M$ first, and the rest "
                  "only in a tie: $100 < M - 4 < M$ and $2M + 4 < 3M$."));
  add_sweep_rules(
      section,
      {.going_on = say("While $W > U$"),
       .last_limit = say("$(W - U)/q$"),
       .change = say("$W$ by $q delta$"),
       .answer = say("The shortest duration is $T$, with the parts as they stand. If the run "
                     "stopped with $W > U$, there is room to spare: fill the locations in any "
                     "order, each up to its span, until $U$ is used up.")});
  section.add(labelling_conventions("duration"));
  return section;
}

}  // namespace cpmtrace
