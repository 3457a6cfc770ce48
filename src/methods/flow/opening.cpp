#include "methods/flow/opening.hpp"

#include "narration/phrases.hpp"

namespace cpmtrace {

Text terms_of_arcs() {
  return say(
      "An arc runs from its **tail** event to its **head** event. Each event has a time $v$, and "
      "$T$ is the last event's. An arc's **span** is $v$ at its head less $v$ at its tail.");
}

Text terms_of_labelling() {
  return say(
      "To **label** an event is to mark it as reached in a search. Each search starts afresh from "
      "one event and aims at another, its **target**. If that gets a label, tracing the labels "
      "back "
      "gives the **path**. If the search gets stuck first, the labelled set is a **cut**: an arc "
      "**leaves** it if only its tail is labelled, and **enters** it if only its head is.");
}

Paragraph labelling_conventions(std::string_view invariant) {
  return {
      say("In a path, $<-$ marks an arc that is crossed against its direction. Events and arcs may "
          "be taken in any order: that can change the steps, but not the @.",
          invariant)};
}

void add_sweep_rules(Section& section, const SweepWords& words) {
  section.tell(
      "@ An arc lasts for its span, but at most $D$; any span beyond $D$ is its **gap**, and an "
      "arc with no gap is **tight**. It is **fully crashed** if its span is $d$. Each arc "
      "carries a **flow** $x$, like water in a pipe, and $q$ is the total from the first event to "
      "the last.",
      terms_of_arcs());
  section.tell(
      "@ A label passes **along** an arc (tail to head) or **against** it (head to tail) only "
      "where there is **room** for flow, in these four cases and no other:",
      terms_of_labelling());
  section.add(Table{
      {words_column("Direction"), words_column("Condition"), words_column("Room"),
       words_column("Meaning")},
      {{{"along"}, {say("$span = d$")}, {"unlimited"}, {"it cannot be shortened"}},
       {{"along"},
        {say("$span = D > d$, $x < c$")},
        {say("$c - x$")},
        {"it is not yet worth shortening"}},
       {{"against"}, {say("$span = D$, $x > 0$")}, {say("$x$")}, {"its flow can go another way"}},
       {{"against"},
        {say("$span = d < D$, $x > c$")},
        {say("$x - c$")},
        {"it is not yet worth lengthening"}}}});
  section.tell(
      "**Start** with no flow and the earliest times: the first event has $v = 0$, and any other "
      "the greatest of (tail's $v$) $+ D$ over the arcs into it. **@,** label from the first "
      "event, with the last as the target:",
      words.going_on);
  section.add(Bullets{
      {say("If a path leads there only **along** fully crashed arcs, so with unlimited room, "
           "**stop**: nothing shorter exists. Look for this first."),
       say("If another path does, **augment**. Let $eps$ be the least room on it. Add $eps$ to $q$ "
           "and to each arc crossed along, and take it off each arc crossed against."),
       say("If none does, **compress**: take $delta$ off $v$ at every unlabelled event. $delta$ is "
           "the least of these: the gap of each leaving arc that has one; $span - d$ on each other "
           "leaving arc, which is shortened; $D - span$ on each entering arc with $span < D$, "
           "which is **lengthened again**; and @. Other arcs set no limit. The flows stay, $T$ "
           "falls by $delta$, and @.",
           words.last_limit, words.change)}});
  section.tell("**The answer.** @", words.answer);
}

Text when_crashing_ends() {
  return say(
      "If there is a deadline, crashing ends once it is met. If time itself costs money (an "
      "indirect cost, or a "
      "penalty or bonus about a due date), it ends once a unit of time costs at least as much to "
      "save as it is worth; with a bonus still ahead, go on and compare the totals. Otherwise it "
      "goes as far as it can.");
}

}  // namespace cpmtrace
