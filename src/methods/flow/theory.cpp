#include "methods/flow/theory.hpp"

namespace cpmtrace {
namespace {

// Positions in the pseudocode below.
enum PassLine : std::size_t { kFirstEarly = 0, kEarly = 2, kLastLate = 3, kLate = 5 };
enum JewellLine : std::size_t { kCover = 2, kShift = 3, kReduce = 5, kStretch = 6 };
enum SweepLine : std::size_t { kCrashed = 2, kAugment = 3, kCompress = 4 };

Pseudocode passes() {
  return {{{0, say("Give the first event the early time $E = 0$.")},
           {0, say("For each other event $j$, going forwards:")},
           {1, say("$E_j = max{E_i + T_ij}$ over the arcs into it.")},
           {0, say("Give the last event the late time $L = E$.")},
           {0, say("For each other event $i$, going backwards:")},
           {1, say("$L_i = min{L_j - T_ij}$ over the arcs out of it.")}}};
}

Pseudocode jewell() {
  return {{{0, say("Start from the earliest times, with no flow.")},
           {0, say("While a location has no flow, label from its head:")},
           {1, say("if its tail is reached, **cover** it with one unit of flow;")},
           {1, say("if not, **shift** the labelled events later.")},
           {0, say("While $W < U$, label from the last event:")},
           {1, say("if the first event is reached, **reduce** the flow;")},
           {1, say("if not, **stretch**: make the labelled events later.")}}};
}

Pseudocode sweep(const Text& going_on) {
  return {{{0, say("Start from the earliest normal times, with no flow.")},
           {0, say("While @, label from the first event:", going_on)},
           {1, say("if a **fully crashed** path reaches the last event, stop;")},
           {1, say("if another path reaches it, **augment** the flow;")},
           {1, say("if none does, **compress**: make the unlabelled events earlier.")}}};
}

void explain_jewell(Section& section) {
  section.tell(
      "Jewell climbs the curve $F$ from $T_0$. For a price $Q$ of each unit of duration he "
      "minimises $Q t - W$ (his problem P|Q), whose dual D|Q maximises $sum T_ij x_ij$ over "
      "the flows of value $Q$. As $Q$ falls, the project lengthens and holds more work.");
  section.tell(
      "An arc's **gap** is its span less its fixed time; on a location it is the whole span. "
      "An arc with no gap is **tight**. Labelling finds the events that must move if one "
      "event is made later. A label passes:");
  section.add(
      Bullets{{say("**along** an arc that is tight, since its head would be pushed;"),
               say("**against** an arc with $x > low$, since spare flow may run only on tight "
                   "arcs. Here $low$ is 1 on a location and 0 elsewhere.")}});
}

void explain_reduction(const Run& run, Section& section) {
  section.tell(
      "Kobayashi descends the curve $F$, and needs no new algorithm for it. He treats each "
      "location as an activity with normal time $D = M$, crash time $d = 0$ and slope "
      "$c = 1$, where @. A fixed activity has $d = D = T_ij$ and $c = 0$. To crash this "
      "project cheaply is to give up as little work as possible, so the usual time-cost "
      "sweep follows $F$.",
      run.big_m ? say("$M = @$ is large enough", *run.big_m)
                : say("$M$ is greater than any number"));
  section.tell(
      "At each duration $T$ the sweep maximises $W$ (his problem D*|T). The dual P*|T "
      "minimises $T q + M sum y_ij - sum T_ij x_ij$ over the flows $x$ of value $q$, with "
      "$y_ij >= 0$ and $x_ij + y_ij >= 1$ on each location.");
}

void explain_sweep(Section& section) {
  section.tell(
      "An arc lasts as long as its span $v_j - v_i$, but no longer than $D$. The sweep looks "
      "for the cheapest **cut**: a way to part the first event from the last and move the "
      "two sides together. It finds one by pushing flow until no more will pass; the flow "
      "value $q$ is then the cut's price. A label passes wherever there is **room** for flow:");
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
}

}  // namespace

RunOutline outline_of(Method method) {
  switch (method) {
    case Method::critical_path:
      return {"The critical path method", passes()};
    case Method::fulkerson:
      return {"Fulkerson's time-cost sweep", sweep("the project is to be shortened")};
    case Method::jewell:
      return {"Jewell's method", jewell()};
    case Method::kobayashi:
      break;
  }
  return {"Kobayashi's method", sweep(say("$W > U$"))};
}

Section method_section(const Run& run) {
  RunOutline outline = outline_of(run.method);
  Section section{outline.name};
  if (run.method == Method::critical_path) {
    section.tell(
        "The **early time** $E$ of an event is the soonest that it can happen. Its **late "
        "time** $L$ is the latest at which it does not delay the project. One pass through "
        "the network finds each.");
    section.add(std::move(outline.pseudocode));
    return section;
  }
  if (run.method == Method::kobayashi) explain_reduction(run, section);
  run.method == Method::jewell ? explain_jewell(section) : explain_sweep(section);
  section.tell("The method is:");
  section.add(std::move(outline.pseudocode));
  return section;
}

Paragraph labelling_conventions(Kind kind) {
  return {
      say("In a path, $<-$ marks an arc that is crossed against its direction. Labelling is "
          "breadth-first, with the arcs in the order of the problem's table; another order may "
          "give other steps, but the same @.",
          kind == Kind::divisible ? "duration" : "cost")};
}

std::size_t pseudocode_line(const Event& action, Phase phase) {
  if (const auto* timed = std::get_if<EventTimed>(&action)) {
    if (phase == Phase::forward_pass) return timed->proposals.empty() ? kFirstEarly : kEarly;
    return timed->proposals.empty() ? kLastLate : kLate;
  }
  if (std::holds_alternative<PathCrashed>(action)) return kCrashed;
  const bool sends = std::holds_alternative<FlowSent>(action);
  if (phase == Phase::sweep) return sends ? kAugment : kCompress;
  if (phase == Phase::starting_procedure) return sends ? kCover : kShift;
  return sends ? kReduce : kStretch;
}

Section phase_section(Phase phase) {
  Section section;
  switch (phase) {
    case Phase::forward_pass:
      section.title = "The forward pass";
      section.tell(
          "An event happens when the last activity into it ends, so take the **greatest** sum.");
      break;
    case Phase::backward_pass:
      section.title = "The backward pass";
      section.tell(
          "An event must leave time for every activity out of it, so take the **least** "
          "difference.");
      break;
    case Phase::starting_procedure:
      section.title = "The starting procedure";
      section.tell(
          "First find the most work that fits without delaying the project. A **return** arc "
          "from the last event to the first carries $Q$ and passes labels either way, which "
          "holds the duration at $T_0$. (This procedure is a reconstruction: it solves the "
          "same problem as Jewell's own, whose steps may differ.)");
      break;
    case Phase::minimal_flow:
      section.title = "The minimal-flow subroutine";
      section.tell(
          "Every location now has flow, so no more work fits in $T_0$. It is not enough, and "
          "the project must lengthen. Drop the return arc. The least flow that still covers "
          "every location tells how much work each added unit of duration can hold.");
      break;
    case Phase::sweep:
      section.title = "The sweep";
      break;
  }
  return section;
}

}  // namespace cpmtrace
