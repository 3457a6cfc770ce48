#include "methods/flow/label_words.hpp"

#include <algorithm>
#include <map>

#include "methods/flow/step_words.hpp"
#include "trace/crossing.hpp"

namespace cpmtrace {
namespace {

enum class Obstacle { gap, no_spare_flow, full, no_flow, shortened };

// Why no label crosses an arc that has one labelled end.
Obstacle obstacle_on(const Phrases& words, const Step& step, ArcIndex arc, bool leaves) {
  if (step.phase != Phase::sweep) return leaves ? Obstacle::gap : Obstacle::no_spare_flow;
  const State& state = step.before;
  if (leaves) {
    return state.span(words.network().arc(arc)) > state.durations[arc] ? Obstacle::gap
                                                                       : Obstacle::full;
  }
  return state.x[arc] == 0 ? Obstacle::no_flow : Obstacle::shortened;
}

Text blocked_by(const Phrases& words, Obstacle obstacle, const std::vector<ArcIndex>& arcs) {
  switch (obstacle) {
    case Obstacle::gap:
      return they(words, arcs, "leaves with a gap", "leave with gaps");
    case Obstacle::no_spare_flow:
      return say("@ with no spare flow", they(words, arcs, "enters", "enter"));
    case Obstacle::full:
      return say("@ with no room ($x = c$)", they(words, arcs, "leaves", "leave"));
    case Obstacle::no_flow:
      return say("@ with no flow", they(words, arcs, "enters", "enter"));
    case Obstacle::shortened:
      break;
  }
  return say("@ with no room ($span < D$, $x = c$)", they(words, arcs, "enters", "enter"));
}

Text why_it_ends(const Phrases& words, const Step& step) {
  const auto* move = std::get_if<TimesMoved>(&step.action);
  if (!move) return "That is the target.";
  const Network& network = words.network();
  const auto is_labelled = [&](NodeIndex node) {
    return std::binary_search(move->labelled.begin(), move->labelled.end(), node);
  };
  std::map<Obstacle, std::vector<ArcIndex>> blocked;
  for (const NodeIndex node : move->labelled) {
    for (const ArcIndex arc : network.arcs_from(node)) {
      if (!is_labelled(network.arc(arc).head))
        blocked[obstacle_on(words, step, arc, true)].push_back(arc);
    }
    for (const ArcIndex arc : network.arcs_into(node)) {
      if (!is_labelled(network.arc(arc).tail))
        blocked[obstacle_on(words, step, arc, false)].push_back(arc);
    }
  }
  std::vector<Text> clauses;
  for (auto& [obstacle, arcs] : blocked) {
    std::sort(arcs.begin(), arcs.end());
    clauses.push_back(blocked_by(words, obstacle, arcs));
  }
  return say("No more: @.", joined(clauses, "; "));
}

}  // namespace

Text why_it_passes(const Phrases& words, const Crossing& via, const State& state) {
  if (via.arc == kReturnArc) return "always open";
  const Number& x = state.x[via.arc];
  const Number c = words.project().is_location(via.arc) ? 1 : words.project().slope(via.arc);
  switch (via.rule) {
    case Rule::against_surplus:
      return say("spare flow @", via.room.value_or(0));
    case Rule::along_crashed:
      return say("$span = d$");
    case Rule::along_normal:
      return say("$span = D$, $x = @ < @$", x, c);
    case Rule::against_normal:
      return say("$span = D$, $x = @ > 0$", x);
    case Rule::against_crashed:
      return say("$span = d$, $x = @ > @$", x, c);
    default:
      return "tight";
  }
}

Text labelling_line(const Phrases& words, const Step& step) {
  std::vector<Text> labels{say("@ to start", words.node(step.search.source))};
  for (const auto& [node, via] : step.labels) {
    labels.push_back(say("@ @ @ (@)", words.node(node), goes_along(via) ? "along" : "against",
                         via.arc == kReturnArc ? "the return arc" : words.arc(via.arc),
                         why_it_passes(words, via, step.before)));
  }
  return say("**Labels:** @. @", joined(abridged(std::move(labels)), "; "),
             why_it_ends(words, step));
}

Text question_before(const Phrases& words, const Step& step) {
  const SearchBegan& search = step.search;
  const Text state =
      search.location ? say("Location @ has no flow.", words.arc(*search.location))
                      : say(words.project().kind() == Kind::divisible ? "$T = @$ and $W = @$."
                                                                      : "$T = @$, at a cost of @.",
                            step.before.duration(), step.before.objective);
  return say("@ Label from event @. Is event @ reached? What changes then, and by how much?", state,
             words.node(search.source), words.node(search.target));
}

}  // namespace cpmtrace
