

#include "methods/kinds/statement.hpp"
namespace cpmtrace {
namespace {

Text duration_of(const Phrases& words) { return say("$v_@ - v_@$", words.last(), words.first()); }

Text is_a_flow(const Phrases& words, const Text& value) {
  return say("where $x$ is a flow of value @ from event @ to event @", value, words.first(),
             words.last());
}

void critical_path_programmes(const Phrases& words, Section& section) {
  section.tell(
      "Let $v_i$ be the time of event $i$, and $T_ij$ the time that the activity from $i$ "
      "to $j$ takes. The **primal** problem asks for the shortest schedule:");
  section.add(Formula{
      {say("minimise @", duration_of(words)), say("where $v_j - v_i >= T_ij$ on every arc.")}});
  section.tell("Its **dual** asks for the longest path:");
  section.add(
      Formula{{say("maximise $sum T_ij x_ij$"), say("@, and $x_ij >= 0$.", is_a_flow(words, 1))}});
  section.tell(
      "No schedule is shorter than a path, whose activities must follow one another. So a "
      "schedule and a path of the same length prove each other optimal.");
}

void time_cost_programmes(const Phrases& words, Section& section) {
  section.tell(
      "Let $v_i$ be the time of event $i$, and $t_ij$ the duration given to the activity "
      "from $i$ to $j$. For a project duration $T$, the **primal** problem asks for the "
      "least extra cost:");
  section.add(Formula{{say("minimise $sum c_ij (D_ij - t_ij)$"),
                       say("where $d_ij <= t_ij <= D_ij$ and $t_ij <= v_j - v_i$ on every arc,"),
                       say("and $@ <= T$.", duration_of(words))}});
  section.tell(
      "Its **dual** sends a flow through the network. Think of $x_ij$ as what a unit of time "
      "on an arc is worth, and of $q$ as what a unit of the project's duration is worth:");
  section.add(Formula{{say("maximise $sum min{x_ij D_ij, c_ij (D_ij - d_ij) + x_ij d_ij} - q T$"),
                       say("@, and $x_ij >= 0$.", is_a_flow(words, say("$q$")))}});
  section.tell(
      "Every flow gives a lower bound on the extra cost, so a schedule that meets its bound "
      "is optimal. The dual of $t_ij <= D_ij$ is $y_ij = max{0, c_ij - x_ij}$: how far the "
      "arc's worth still falls short of its slope.");
}

void divisible_programmes(const Phrases& words, Section& section) {
  section.tell(
      "Let $v_i$ be the time of event $i$, $T_ij$ the time of a fixed activity from $i$ to "
      "$j$, and $t_ij$ the part that a location takes. The **primal** problem is:");
  section.add(Formula{{say("minimise $t = @$", duration_of(words)),
                       say("where $v_j - v_i >= T_ij$ on every fixed arc,"),
                       say("$0 <= t_ij <= v_j - v_i$ on every location, and $sum t_ij = U$.")}});
  section.tell(
      "Its **dual** sends a flow through the network, with at least one unit through every "
      "location:");
  section.add(
      Formula{{say("maximise $(U + sum T_ij x_ij)/Q$"), say("@,", is_a_flow(words, say("$Q$"))),
               say("$x_ij >= 1$ on every location, and $x_ij >= 0$ elsewhere.")}});
  section.tell(
      "Such a flow is a bundle of $Q$ paths. Each path must fit in $t$, and between them they "
      "hold all of the work and the fixed times $sum T_ij x_ij$. So every flow gives a lower "
      "bound on $t$, and a schedule that meets the bound is optimal.");
  section.tell(
      "$W$, the sum of the parts, is the work for which there is room. The most that fits in a "
      "duration $T$ is $F(T)$. This curve starts at $T_0$, the critical path's length with every "
      "part 0, and its slope is the flow value. We seek the least $T$ with $F(T) >= U$.");
}

}  // namespace

Section primal_and_dual(const Phrases& words) {
  Section section{"The primal and the dual"};
  switch (words.project().kind()) {
    case Kind::critical_path:
      critical_path_programmes(words, section);
      break;
    case Kind::time_cost:
      time_cost_programmes(words, section);
      break;
    case Kind::divisible:
      divisible_programmes(words, section);
      break;
  }
  return section;
}

}  // namespace cpmtrace
