#include "methods/kobayashi/opening.hpp"

#include "methods/flow/opening.hpp"

namespace cpmtrace {

Section kobayashi_opening(const std::optional<Number>& big_m) {
  Section section{"Kobayashi's method"};
  section.tell(
      "**The idea.** Start with a huge amount of work, $M$, at every location. Then shorten the "
      "project, always in the way that gives up least work, until only $U$ is left. This is the "
      "usual way to shorten a project at least cost, with work in place of money.");
  section.tell(
      "Each arc has a normal time $D$, a least time $d$, and a price $c$ for each unit by which it "
      "is shortened. A location has $D = M$, $d = 0$ and $c = 1$. Any other arc has its fixed time "
      "as both $D$ and $d$, and $c = 0$. A location's **part** is the time that it lasts, so never "
      "more than $M$, and $W$ is the sum of the parts. @",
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
