#include "methods/jewell/opening.hpp"

#include "methods/flow/opening.hpp"

namespace cpmtrace {

Section jewell_opening() {
  Section section{"Jewell's method"};
  section.tell(
      "**The idea.** Start with the shortest project, and make all the room for work that costs no "
      "time. Then lengthen the project, always where that adds room fastest, until the work fits. "
      "A search finds the events that must move together.");
  section.tell(
      "@ Its **gap** is its span less its fixed time, which is 0 for a location, and an arc with "
      "no gap is **tight**. $W$, the sum of the locations' spans, is the room for work. Each arc "
      "carries a **flow** $x$, like water in a pipe, and $Q$ is the total from the first event to "
      "the last. The **spare** flow is $x - 1$ on a location, and $x$ on any other arc.",
      terms_of_arcs());
  section.tell(
      "@ A label passes **along** an arc (tail to head) if it is tight, and **against** an arc "
      "(head to tail) if its spare flow is above 0.",
      terms_of_labelling());
  section.tell(
      "**The starting procedure.** Begin with no flow and the earliest times: the first event has "
      "$v = 0$, and any other the greatest of (tail's $v$) + (fixed time) over the arcs into it. "
      "Add "
      "a **return** arc from the last event to the first: its flow is $Q$, and it always passes "
      "labels both ways. While any location has no flow, take one and label from its head, with "
      "its tail as the target. Keep to it until it has flow:");
  section.add(Bullets{
      {say("If the tail is reached, **cover** the location: add 1 to its flow and to each arc that "
           "the path crosses along, and take 1 off each that it crosses against, the return arc "
           "included."),
       say("If not, **shift**: add $delta$, the least gap of all leaving arcs, to $v$ at every "
           "labelled event. If the first event is one of them, then take $delta$ off every $v$, so "
           "that it is at 0 again. Each entering location gains $delta$ and each leaving one loses "
           "it. Shift even if $W$ gains nothing, or falls.")}});
  section.tell(
      "**The minimal-flow subroutine.** Drop the return arc. While $W < U$, label from the last "
      "event, with the first as the target:");
  section.add(Bullets{
      {say("If it is reached, **reduce**. Let $eps$ be the least spare flow on the arcs that the "
           "path crosses against. Take $eps$ off those and off $Q$, and add it to each arc crossed "
           "along."),
       say("If not, **stretch**: add $delta$ to $v$ at every labelled event. $delta$ is the least "
           "of the gaps of all leaving arcs and $(U - W)/Q$. The flows stay, $T$ grows by $delta$, "
           "and $W$ by $Q delta$.")}});
  section.tell(
      "**The answer.** The shortest duration is $T$, and each location's part is its span. If "
      "$W > U$, there is room to spare: fill the locations in any order until $U$ is used up.");
  section.add(labelling_conventions("duration"));
  return section;
}

}  // namespace cpmtrace
