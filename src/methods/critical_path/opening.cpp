#include "methods/critical_path/opening.hpp"

namespace cpmtrace {

Section passes_opening() {
  Section section{"The critical path method"};
  section.tell(
      "**The idea.** Work forwards to find how soon everything can happen, and then backwards to "
      "find how late. What has no time to spare between the two decides the duration. An arc runs "
      "from its **tail** event to its **head** event, and an event happens once all the arcs into "
      "it are done. A dummy counts as an arc like any other.");
  section.add(Bullets{
      {say("**Forwards.** The first event has the **early time** $E = 0$. Take next any event "
           "whose arcs all come from events that have theirs. Its $E$ is the greatest of (tail's "
           "$E$) + (arc's time) over those arcs. The last event's $E$ is the project's duration."),
       say("**Backwards.** The last event has the **late time** $L = E$. Take next any event whose "
           "arcs all lead to events that have theirs. Its $L$ is the least of (head's $L$) $-$ "
           "(arc's time) over those arcs."),
       say("**Each activity** has its early start at its tail's $E$, and its early finish its own "
           "time later. It has its late finish at its head's $L$, and its late start its own time "
           "earlier."),
       say("Its **total float** is its late start less its early start. Its **free float** is the "
           "least early start of the activities that follow it, directly or through dummies, less "
           "its own early finish. If none follows, use the project's duration.")}});
  section.tell(
      "**The answer.** An activity with no total float is **critical**. A **critical path** "
      "follows the arcs from the first event to the last, and its times add up to the project's "
      "duration. There may be several; a dummy may lie on one, but is not listed.");
  return section;
}

}  // namespace cpmtrace
